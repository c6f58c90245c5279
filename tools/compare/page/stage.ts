// A view that shows each card in a cell of fixed size.
import type { Exhibit } from '../scene';
import { grant } from './allowances';
import { acting } from './clock';
import { traceEventsOf } from './outgoing';

interface Hass {
  language: string;
  localize(key: string): string;
  callService(...args: unknown[]): unknown;
}

/** Home Assistant's wrapper for a card, a badge or a section. */
interface Wrapper extends HTMLElement {
  load?(): void;
}

export interface Lovelace {
  editMode: boolean;
  setEditMode(on: boolean): void;
}

export interface StageConfig {
  scene: number;
  exhibits: Exhibit[];
}

export interface Stage extends HTMLElement {
  config?: StageConfig;
  cells: HTMLElement[];
  readonly editing?: Lovelace;
  show(): void;
  clear(): void;
}

/** The cells lie on top of each other, where a pointer can reach them. Unseen, they cost no painting. */
const CELL = `position: absolute; top: 0; left: 0; width: 400px; height: 600px; padding: 4px; contain: strict; opacity: 0`;
/** Where a theme sets these, Bobbin's fallbacks for them make no difference. */
const STAGE = `display: block; position: relative; height: 620px; --paper-item-icon-color: steelblue;
  --paper-item-icon-active-color: gold; --paper-card-background-color: ivory`;

export const current: { stage?: Stage } = {};

function hassFor(cell: Element, hass: Hass): object {
  // Home Assistant once had this, and without it many packs' cards are only an error under the other plugin.
  const resources = { [hass.language]: new Proxy({}, { get: (_, key) => hass.localize(String(key)) || undefined }) };
  const callService = (...args: unknown[]) => {
    acting.cell = cell;
    return hass.callService(...args);
  };
  return { resources, ...hass, callService };
}

/** Home Assistant replaces HTMLElement as it starts, so the class cannot be made before. */
export function defineStage(): void {
  class StageElement extends HTMLElement implements Stage {
    config?: StageConfig;
    cells: HTMLElement[] = [];
    editing?: Lovelace;
    private latest?: Hass;
    private readonly root = this.attachShadow({ mode: 'open' });
    private readonly wrappers = new Map<Element, Wrapper>();

    setConfig(config: StageConfig): void {
      this.config = config;
      this.style.cssText = STAGE;
      current.stage = this;
    }

    set hass(hass: Hass) {
      if (hass === this.latest) return;
      this.latest = hass;
      for (const [cell, wrapper] of this.wrappers) Object.assign(wrapper, { hass: hassFor(cell, hass) });
    }

    set lovelace(lovelace: Lovelace) {
      const switched = lovelace.editMode !== this.editing?.editMode;
      this.editing = lovelace;
      if (!switched) return;
      for (const [cell, wrapper] of this.wrappers) {
        Object.assign(wrapper, { preview: lovelace.editMode }, wrapper.localName === 'hui-section' && { lovelace });
        // Home Assistant's own views move each card into a frame with buttons, and back.
        cell.shadowRoot?.append(wrapper);
      }
    }

    clear(): void {
      for (const cell of this.cells) cell.remove();
      this.wrappers.clear();
    }

    show(): void {
      this.cells = (this.config?.exhibits ?? []).map(({ kind, config, allowances }) => {
        const cell = this.root.appendChild(document.createElement('div'));
        cell.className = 'compare-cell';
        cell.style.cssText = CELL;
        traceEventsOf(cell);
        grant(cell, allowances);
        if (kind === 'frame' || !this.latest) return cell;
        const wrapper: Wrapper = document.createElement(`hui-${kind}`);
        Object.assign(wrapper, { hass: hassFor(cell, this.latest), config, preview: false });
        if (kind === 'section') Object.assign(wrapper, { lovelace: this.editing, index: 0, viewIndex: 0 });
        this.wrappers.set(cell, wrapper);
        // In a view's own order: the card is made first, and attached afterwards.
        wrapper.load?.();
        // A style on an element without a shadow root acts on the whole tree, which must not hold the other cells.
        cell.attachShadow({ mode: 'open' }).append(wrapper);
        return cell;
      });
    }
  }
  customElements.define('compare-stage', StageElement);
}
