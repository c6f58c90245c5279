import { LitElement } from 'lit';
import type { Undo } from '../../ha/core/types';
import { WordsController } from '../../words/controller';
import { BROWSER_CHANGES, on } from '../api';

/** Draws again when something about this browser changes. */
export class BrowserElement extends LitElement {
  protected events = BROWSER_CHANGES;
  private stopListening?: Undo;
  protected readonly words = new WordsController(this);

  override connectedCallback(): void {
    super.connectedCallback();
    this.stopListening = on(this.events, () => this.requestUpdate());
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stopListening?.();
  }
}
