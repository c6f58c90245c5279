import { LitElement, type CSSResultGroup } from 'lit';
import type { HomeAssistant } from '../../../ha/core/types';
import type { PlainMap } from '../../../input/values';
import { WordsController } from '../../../words/controller';
import type { Draft } from '../draft';
import { STYLES } from '../styles';

/** What the editor shows: the card's own fields, or a page in their place. `note` tells what has just been done. */
export type Place = { note?: string; warning?: string } & (
  { page: 'card' | 'gallery' | 'save' | 'list' | 'import' } | { page: 'template'; name: string }
);

/** What the pages work with. It is a new object whenever the card or the templates have changed. */
export interface Desk {
  readonly draft: Draft;
  /** The card that is being edited. */
  readonly card: PlainMap;
  /** The dashboard as a save would leave it. */
  readonly dashboard: PlainMap;
  setCard(card: PlainMap): void;
  go(place: Place): void;
}

export class Page extends LitElement {
  static override properties: typeof LitElement.properties = { hass: {}, desk: {} };
  static override styles: CSSResultGroup = STYLES;

  declare hass: HomeAssistant;
  declare desk: Desk;

  constructor() {
    super();
    new WordsController(this);
  }
}
