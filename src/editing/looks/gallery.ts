import { css, html, nothing, type PropertyValues } from 'lit';
import type { HomeAssistant } from '../../ha/core/types';
import { isSectionsView } from '../../ha/dashboard/card-place';
import { hasOwn, isMap, type PlainMap } from '../../input/values';
import { t } from '../../words';
import { namesIn, optionFor } from '../templates/model/definitions';
import { withDependencies } from '../templates/model/references';
import { findUses } from '../templates/model/uses';
import { Page } from '../templates/pages/page';
import { STYLES } from '../templates/styles';
import { cardWith, entityFor } from './cards';
import { STARTERS } from './copying';
import { LOOKS } from './starters';
import type { Look } from './starters/look';

interface Choice {
  name: string;
  title: string;
  /** What a card gets by choosing it. */
  options: PlainMap;
  /** For the picture, in a home that has no entity for the look. */
  sample?: Look['sample'];
  isWide?: boolean;
}

function withSample(hass: HomeAssistant, sample: Look['sample']): HomeAssistant {
  const now = new Date().toISOString();
  const context = { id: '', user_id: null, parent_id: null };
  const attributes = { friendly_name: t('Example'), ...sample.attributes };
  const entity = { ...sample, attributes, last_changed: now, last_updated: now, context };
  return { ...hass, states: { ...hass.states, [sample.entity_id]: entity } };
}

/** Live pictures of the starter looks, and of the templates that were saved from the editor. */
export class Gallery extends Page {
  static override properties = { isFresh: {} };

  static override styles = [
    STYLES,
    css`
      .choices {
        display: grid;
        grid-template-columns: repeat(2, minmax(0, 1fr));
        gap: 4px;
        padding: 4px;
      }
      .choice {
        position: relative;
        padding: 28px 4px 6px;
      }
      .wide {
        grid-column: 1 / -1;
      }
      .choice button {
        position: absolute;
        inset: 0;
        display: flex;
        width: 100%;
        padding: 5px 8px;
        border-radius: 14px;
        font-size: 13px;
        font-weight: 500;
      }
      .choice span {
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      .choice button:hover {
        outline: 2px solid var(--divider-color);
      }
      .choice button:focus-visible,
      .choice button[aria-current='true'] {
        outline: 2px solid var(--primary-color);
        outline-offset: -1px;
      }
    `,
  ];

  /** Whether the card has just come from the picker, so that none of it is the user's choice. */
  declare isFresh: boolean;
  private starters: Choice[] = [];
  private own: Choice[] = [];

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('desk')) return;
    const { card, draft, dashboard } = this.desk;
    const wanted = this.isFresh ? undefined : card.entity;
    this.starters = LOOKS.map((look) => {
      const entity = entityFor(look, this.hass, wanted);
      const { name, title, isWide } = look;
      return {
        name,
        title: t(title),
        isWide,
        options: cardWith(look, entity),
        sample: entity ? undefined : look.sample,
      };
    });
    const usesOf = findUses(dashboard);
    const isDesign = ([name, template]: [string, unknown]) =>
      !hasOwn(STARTERS, name) && isMap(template) && 'editor_fields' in template;
    this.own = Object.entries(draft.present)
      .filter(isDesign)
      .map(([name]) => {
        const base = LOOKS.find((look) => withDependencies([name], draft.templates).includes(look.name));
        const { cards } = usesOf(name);
        const known = wanted || cards.find((use) => use.entity)?.entity || card.entity;
        const options: PlainMap = base ? cardWith(base, entityFor(base, this.hass, known)) : { entity: known };
        // A template cannot hold a size, and in a smaller cell than it was designed for it may lose its icon.
        const size = cards.find((use) => use.size)?.size;
        if (size && isSectionsView()) options.grid_options = size;
        return { name, title: name, options, isWide: base?.isWide };
      });
  }

  /** The look replaces any other, and the card keeps the rest of its templates and options. */
  private choose({ name, options }: Choice): void {
    const { card, setCard, go } = this.desk;
    const offered = [...this.starters, ...this.own].map((choice) => choice.name);
    const template = optionFor([name, ...namesIn(card).filter((other) => !offered.includes(other))]);
    const chosen: PlainMap = { ...card, ...options, template };
    if (!options.entity) delete chosen.entity;
    // A card that has this look already keeps its size.
    if (this.isFresh || !namesIn(card).includes(name)) setCard(chosen);
    go({ page: 'card' });
  }

  private renderChoice(choice: Choice) {
    const { name, title, options, sample, isWide } = choice;
    const hass = sample ? withSample(this.hass, sample) : this.hass;
    const config = { template: name, entity: sample?.entity_id ?? options.entity };
    const isCurrent = !this.isFresh && namesIn(this.desk.card).includes(name);
    return html`<div class="choice ${isWide ? 'wide' : ''}">
      <bobbin-button-preview
        .hass=${hass}
        .config=${config}
        .templates=${this.desk.draft.templates}
      ></bobbin-button-preview>
      <button aria-current=${isCurrent} @click=${() => this.choose(choice)}><span>${title}</span></button>
    </div>`;
  }

  protected override render() {
    const grid = (choices: Choice[]) =>
      html`<div class="stage choices">${choices.map((one) => this.renderChoice(one))}</div>`;
    return html`${grid(this.starters)}
    ${
      this.own.length
        ? html`<h3>${t('Your own templates')}</h3>
            ${grid(this.own)}`
        : nothing
    }`;
  }
}
