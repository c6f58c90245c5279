// What can be styled on a dashboard.
import { own } from '../../input/values';
import { expectElement } from '../core/expected';
import {
  bareStyleOf,
  blockOf,
  onNewConfig,
  select,
  typeClass,
  type Config,
  type Finder,
  type Hooked,
  type Host,
  type Offer,
} from './style-target';
import { themeAt } from './theme';
import { searchUp, shadowMakers } from '../core/tree';

const WRAPPER = 'first _loadElement _updateElement';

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

const strategyBlocks = new WeakMap<Element, unknown>();

function ownConfig(element: Host): Config | undefined {
  try {
    return element.config ?? element._config;
  } catch {
    // Another author's card may have a getter that fails until it is configured.
    return undefined;
  }
}

/** Other authors' cards, and their parts, may have a type such as `template` or `entity` too. */
const cardBlock = (card: Element, config?: Config) =>
  blockOf(config) ?? (card.localName === `hui-${config?.type}-card` ? bareStyleOf(config) : undefined);

function offerPart(offer: Offer, type: string, element: Host | undefined, config: Config | undefined): void {
  if (!element) throw new Error(`Its ${type} was not found.`);
  const className = typeClass(config?.type ?? (type === 'row' ? 'entity' : undefined));
  // A picture element's `style` is Home Assistant's own option.
  const blockIn = (config?: Config) => blockOf(config) ?? (type === 'element' ? undefined : bareStyleOf(config));
  const update = (config?: Config) =>
    offer({ element, type, block: blockIn(config), variables: { config }, className });
  update(config);
  onNewConfig(element, update);
}

function offerRow(offer: Offer, element: Host | undefined, config: Config | undefined): void {
  if (config?.type !== 'custom:mod-card') offerPart(offer, 'row', element, config);
}

const findCard: Finder = (wrapper, offer) => {
  const element = wrapper._element;
  const type = `${wrapper.config?.type}`;
  if (!element || /^(conditional|entity-filter)$/i.test(type)) return;
  if (own(NEEDED_BY, type)) expectElement(NEEDED_BY[type] as string);
  const update = (given?: Config) => {
    // The card's own config has its templates merged in.
    const config = blockOf(ownConfig(element)) ? ownConfig(element) : given;
    const block = strategyBlocks.get(wrapper) ?? cardBlock(element, config);
    offer({ element, type: 'card', block, variables: { config }, className: typeClass(type) });
  };
  update(wrapper.config);
  onNewConfig(element, update);
};

/** Cards that other cards build have no wrapper, and are known by their `ha-card`. */
const findFrame: Finder = (element, offer) => {
  const wrapper = (element.parentNode as ShadowRoot | null)?.host?.parentElement as Host | null | undefined;
  // By now a card that merges its config late has done so.
  if (wrapper?.localName === 'hui-card')
    return blockOf(ownConfig(wrapper._element ?? wrapper)) && findCard(wrapper, offer);
  const owner = searchUp(element, (around) => {
    const endsSearch = around !== element && /^(ha|hui)-/.test(around.localName) && around.localName !== 'ha-card';
    return (ownConfig(around as Host) || endsSearch) && (around as Host);
  });
  if (!owner || !ownConfig(owner)) return;
  const update = (given?: Config) => {
    const config = blockOf(given) && !blockOf(ownConfig(owner)) ? given : ownConfig(owner);
    const className = typeClass(config?.type);
    offer({ element, type: 'card', block: cardBlock(owner, config), variables: { config }, light: true, className });
  };
  update();
  onNewConfig(owner, update, true);
};

const findElements: Finder = (host, offer) =>
  (host._config?.elements as Config[] | undefined)?.forEach((config, index) => {
    const element = host._elements?.[index];
    offerPart(offer, 'element', element, config);
    if (element?._elements) findElements(element, offer);
  });

/** Glance entities share the card's tree, so each that is styled moves into one of its own. */
function isolate(entity: Element): void {
  const style = document.createElement('style');
  style.textContent = GLANCE_RULES;
  entity.attachShadow({ mode: 'open' }).append(...entity.childNodes, style);
}

const findSectionBackground: Finder = (element, offer) => {
  const block = blockOf(element.background as Config | undefined);
  const config = element.parentElement?.querySelector<Host>('hui-section')?.config;
  const type = 'section-background';
  if (block || element.classList.contains(typeClass(type))) {
    offer({ element, type, block, variables: { config }, className: typeClass(type) });
  }
};

const findMarker: Finder = (element, offer) => {
  const { entityId, entityColor, entityName, entityUnit, entityPicture } = element;
  const card = searchUp(element, (around) => around.localName === 'hui-map-card' && (around as Host));
  const listed = ((card || undefined)?._config?.entities as (Config | string)[] | undefined) ?? [];
  const config = listed.find((item) => ((item as Config).entity ?? item) === entityId) as Config | undefined;
  const variables = {
    marker: { entityId, entityColor, entityName, entityUnit, entityPicture },
    ...(config && { config }),
  };
  const type = 'entity-marker';
  if (entityId) offer({ element, type, block: blockOf(config), variables, className: typeClass(type) });
};

const itself =
  (type: string): Finder =>
  (element, offer) => {
    const update = (config?: Config) =>
      offer({ element, type, block: blockOf(config), variables: { config }, className: typeClass(type) });
    update(ownConfig(element));
    onNewConfig(element, update);
  };

export const DASHBOARD_TARGETS: Hooked = {
  'hui-card': [WRAPPER, findCard],
  'ha-card': ['first', findFrame],
  'hui-badge': [
    WRAPPER,
    ({ _element, config }, offer) =>
      _element && config?.type !== 'entity-filter' && offerPart(offer, 'badge', _element, config),
  ],
  'hui-heading-badge': [
    WRAPPER,
    ({ _element, config }, offer) => _element && offerPart(offer, 'heading-badge', _element, config),
  ],
  'hui-entities-card': [
    'update',
    (card, offer) => {
      const rows = select(card, '#states > div');
      if (!select(card, 'ha-card')[0]) return;
      if (!card._configEntities) throw new Error('Its rows were not found.');
      card._configEntities.forEach((config, index) => offerRow(offer, rows[index]?.firstElementChild as Host, config));
    },
  ],
  'hui-conditional-row': [
    'first setConfig',
    ({ _element, _config }, offer) => _config && offerRow(offer, _element, _config.row as Config),
  ],
  'hui-glance-card': [
    'update',
    (card, offer) => {
      const cardStyled = cardBlock(card, card._config) || themeAt(card);
      for (const element of select(card, 'div.entity')) {
        const { config } = element;
        shadowMakers.set(element, isolate);
        // Styles written for UIX count on a card's rules not reaching its entities.
        if (cardStyled && !element.shadowRoot) isolate(element);
        offer({ element, type: 'glance', block: blockOf(config), variables: { config } });
      }
    },
  ],
  'hui-picture-elements-card': ['first setConfig', findElements],
  'hui-conditional-element': ['setConfig', findElements],
  'hui-section': [
    'first _createCards',
    (section, offer) => {
      const blocks = blockOf(section.config?.strategy as Config | undefined) as Config | undefined;
      if (section._config?.type === 'grid') expectElement('hui-grid-section');
      if (!blocks) return;
      for (const card of section._cards ?? []) {
        strategyBlocks.set(card, own(blocks, `${card.config?.type}`));
        findCard(card, offer);
      }
    },
  ],
  'hui-grid-section': ['first', itself('grid-section')],
  'hui-section-background': ['update', findSectionBackground],
  'ha-assist-chip': ['first', itself('assist-chip')],
  'ha-entity-marker': ['update', findMarker],
};
