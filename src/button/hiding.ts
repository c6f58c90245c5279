// Home Assistant takes a hidden card out of the page, and it is up to the card to come back.
import { announceVisibility, keepsAside } from '../ha/dashboard/card-visibility';
import { watchHass } from '../ha/core/hass';
import type { Undo } from '../ha/core/types';

/** Made when a card first hides. */
export class Hiding {
  /** The card's parent, for as long as the card is hidden. */
  holder?: Element;
  isHidden = false;
  private stopWatching?: Undo;

  /** `onAbandoned` is called when the place that the card left has gone too, which no callback of the element tells. */
  constructor(
    private readonly element: HTMLElement,
    private readonly onAbandoned: () => void,
  ) {}

  /** Whether the card is out of the page, with a place to come back to. */
  get isAside(): boolean {
    return !this.element.isConnected && keepsAside(this.holder, this.element);
  }

  set(hidden: boolean): void {
    const { element } = this;
    // Someone else may have set the attribute, and then it is theirs to remove.
    if (!hidden && !this.isHidden) return;
    this.isHidden = hidden;
    const holder = element.parentElement ?? this.holder;
    this.holder = hidden ? holder : undefined;
    if (hidden) this.stopWatching ??= watchHass(() => this.check());
    else this.stop();
    if (hidden === element.hidden) return;
    element.hidden = hidden;
    announceVisibility(element, holder);
  }

  private check(): void {
    if (this.element.isConnected || this.isAside) return;
    this.stop();
    this.onAbandoned();
  }

  private stop(): void {
    this.stopWatching?.();
    this.stopWatching = undefined;
  }
}
