// What can be styled on a dashboard.
import { isMap, own } from '../../input/values';
import { expectElement } from '../core/expected';
import { directHost, searchUp } from '../core/tree';
import { isOn } from '../uix/settings';
import { shadowMakers } from './late-roots';
import { onNewConfig } from './new-config';
import {
  bareStyleOf,
  blockOf,
  ownConfig,
  select,
  typeClass,
  type Config,
  type Finder,
  type Host,
  type Offer,
  type TargetHooks,
} from './style-target';
import { themeAt } from './theme';

/** The methods in which a wrapper such as `hui-card` makes its element, or gives it a new config. */
const WRAPPER_METHODS = ['_loadElement', '_updateElement'];

/** These draw nothing but another card, which is styled by itself. */
const PASS_THROUGH_CARDS = ['conditional', 'entity-filter'];

/** A card of one of these types shows that the element should exist. */
const NEEDED_BY: Record<string, string> = {
  entities: 'hui-entities-card',
  glance: 'hui-glance-card',
  'picture-elements': 'hui-picture-elements-card',
  heading: 'hui-heading-badge',
};

const GLANCE_RULES =
  'div{width:100%;text-align:center;white-space:nowrap;overflow:hidden;text-overflow:ellipsis}' +
  '.name{min-height:20px}state-badge{margin:8px 0}';

/** By wrapper, the block that a section's strategy has for cards of that type. */
const strategyBlocks = new WeakMap<Element, unknown>();

/** Other authors' cards, and their parts, may have a type such as `template` or `entity` too. */
const cardBlock = (card: Element, config?: Config) =>
  blockOf(config) ?? (card.localName === `hui-${config?.type}-card` ? bareStyleOf(config) : undefined);

function offerPart(offer: Offer, type: string, element: Element | null | undefined, config: Config | undefined): void {
  if (!element) throw new Error(`Its ${type} was not found.`);
  const className = typeClass(config?.type ?? (type === 'row' ? 'entity' : undefined));
  // A picture element's `style` is Home Assistant's own option.
  const blockIn = (config?: Config) => blockOf(config) ?? (type === 'element' ? undefined : bareStyleOf(config));
  const update = (config?: Config) =>
    offer({ element, type, block: blockIn(config), variables: { config }, className });
  update(config);
  onNewConfig(element, update);
}

function offerRow(offer: Offer, element: Element | null | undefined, config: Config | undefined): void {
  if (config?.type !== 'custom:mod-card') offerPart(offer, 'row', element, config);
}

const findCard: Finder = (wrapper, offer) => {
  const element = wrapper._element;
  const type = String(wrapper.config?.type);
  if (!element || PASS_THROUGH_CARDS.includes(type.toLowerCase())) return;
  const neededTag = own(NEEDED_BY, type);
  if (neededTag) expectElement(neededTag);
  const update = (given?: Config) => {
    // The card's own config has its templates merged in.
    const config = blockOf(ownConfig(element)) ? ownConfig(element) : given;
    const block = strategyBlocks.get(wrapper) ?? cardBlock(element, config);
    offer({ element, type: 'card', block, variables: { config }, className: typeClass(type) });
  };
  update(wrapper.config);
  onNewConfig(element, update);
};

/** The nearest element with a config. The search ends at any of Home Assistant's own elements but `ha-card`. */
function ownerOfFrame(frame: Host): Host | undefined {
  const endsSearch = ({ localName }: Host) => localName !== 'ha-card' && /^(?:ha|hui)-/.test(localName);
  const found = searchUp(frame, (around) => (ownConfig(around) || endsSearch(around) ? around : undefined));
  return found && ownConfig(found) ? found : undefined;
}

/** Cards that other cards build have no wrapper, and are known by their `ha-card`. */
const findFrame: Finder = (element, offer) => {
  const wrapper: Host | null | undefined = directHost(element)?.parentElement;
  if (wrapper?.localName === 'hui-card') {
    // By now a card that merges its config late has done so.
    if (blockOf(ownConfig(wrapper._element ?? wrapper))) findCard(wrapper, offer);
    return;
  }
  const owner = ownerOfFrame(element);
  if (!owner) {
    if (isOn('always_patch_ha_card')) offer({ element, type: 'card', light: true, className: 'type-generic-card' });
    return;
  }
  const update = (given?: Config) => {
    const config = blockOf(given) && !blockOf(ownConfig(owner)) ? given : ownConfig(owner);
    const className = typeClass(config?.type);
    offer({ element, type: 'card', block: cardBlock(owner, config), variables: { config }, light: true, className });
  };
  update();
  onNewConfig(owner, update, 'frame');
};

const findBadge: Finder = ({ _element, config }, offer) => {
  if (_element && config?.type !== 'entity-filter') offerPart(offer, 'badge', _element, config);
};

const findHeadingBadge: Finder = ({ _element, config }, offer) => {
  if (_element) offerPart(offer, 'heading-badge', _element, config);
};

const findRows: Finder = (card, offer) => {
  const hasDrawn = select(card, 'ha-card').length > 0;
  if (!hasDrawn) return;
  if (!card._configEntities) throw new Error('Its rows were not found.');
  const holders = select(card, '#states > div');
  card._configEntities.forEach((config, index) => offerRow(offer, holders[index]?.firstElementChild, config));
};

const findConditionalRow: Finder = ({ _element, _config }, offer) => {
  if (_config) offerRow(offer, _element, _config.row);
};

const findElements: Finder = (host, offer) => {
  host._config?.elements?.forEach((config, index) => {
    const element = host._elements?.[index];
    offerPart(offer, 'element', element, config);
    if (element?._elements) findElements(element, offer);
  });
};

/** Glance entities share the card's tree, so each that is styled moves into one of its own. */
function isolate(entity: Element): void {
  const style = document.createElement('style');
  style.textContent = GLANCE_RULES;
  entity.attachShadow({ mode: 'open' }).append(...entity.childNodes, style);
}

const findGlanceEntities: Finder = (card, offer) => {
  const isCardStyled = cardBlock(card, card._config) || themeAt(card);
  for (const element of select(card, 'div.entity')) {
    const { config } = element;
    shadowMakers.set(element, isolate);
    // Styles written for UIX count on a card's rules not reaching its entities.
    if (isCardStyled && !element.shadowRoot) isolate(element);
    offer({ element, type: 'glance', block: blockOf(config), variables: { config } });
  }
};

const findStrategyCards: Finder = (section, offer) => {
  if (section._config?.type === 'grid') expectElement('hui-grid-section');
  const blocksByType = blockOf(section.config?.strategy);
  if (!isMap(blocksByType)) return;
  for (const card of section._cards ?? []) {
    strategyBlocks.set(card, own(blocksByType, String(card.config?.type)));
    findCard(card, offer);
  }
};

const findSectionBackground: Finder = (element, offer) => {
  const block = blockOf(element.background);
  const config = element.parentElement?.querySelector<Host>('hui-section')?.config;
  const type = 'section-background';
  if (block || element.classList.contains(typeClass(type))) {
    offer({ element, type, block, variables: { config }, className: typeClass(type) });
  }
};

/** What the map card around a marker lists for its entity: a config, or only the id. */
function listedInMap(marker: Host): Config | string | undefined {
  const card = searchUp(marker, (around: Host) => (around.localName === 'hui-map-card' ? around : undefined));
  return card?._config?.entities?.find((item) => (typeof item === 'string' ? item : item.entity) === marker.entityId);
}

const findMarker: Finder = (element, offer) => {
  const { entityId, entityColor, entityName, entityUnit, entityPicture } = element;
  if (!entityId) return;
  const config = listedInMap(element);
  const marker = { entityId, entityColor, entityName, entityUnit, entityPicture };
  const variables = config ? { marker, config } : { marker };
  const block = typeof config === 'string' ? undefined : blockOf(config);
  const type = 'entity-marker';
  offer({ element, type, block, variables, className: typeClass(type) });
};

/** For an element that holds its own config. */
const itself =
  (type: string): Finder =>
  (element, offer) => {
    const update = (config?: Config) =>
      offer({ element, type, block: blockOf(config), variables: { config }, className: typeClass(type) });
    update(ownConfig(element));
    onNewConfig(element, update);
  };

export const DASHBOARD_TARGETS: TargetHooks = {
  'hui-card': { onFirstRender: true, after: WRAPPER_METHODS, find: findCard },
  'ha-card': { onFirstRender: true, find: findFrame },
  'hui-badge': { onFirstRender: true, after: WRAPPER_METHODS, find: findBadge },
  'hui-heading-badge': { onFirstRender: true, after: WRAPPER_METHODS, find: findHeadingBadge },
  'hui-entities-card': { after: ['update'], find: findRows },
  'hui-conditional-row': { onFirstRender: true, after: ['setConfig'], find: findConditionalRow },
  'hui-glance-card': { after: ['update'], find: findGlanceEntities },
  'hui-picture-elements-card': { onFirstRender: true, after: ['setConfig'], find: findElements },
  'hui-conditional-element': { after: ['setConfig'], find: findElements },
  'hui-section': { onFirstRender: true, after: ['_createCards'], find: findStrategyCards },
  'hui-grid-section': { onFirstRender: true, find: itself('grid-section') },
  'hui-section-background': { after: ['update'], find: findSectionBackground },
  'ha-assist-chip': { onFirstRender: true, find: itself('assist-chip') },
  'ha-entity-marker': { after: ['update'], find: findMarker },
};
