// Home Assistant takes a hidden card out of the page, and it is up to the card to come back.
import { watchHass } from '../../ha/core/hass';
import type { Undo } from '../../ha/core/types';
import { announceVisibility, keepsAside } from '../../ha/dashboard/card-visibility';

/** The option `hidden`. Made when a card first hides. */
export class Hiding {
  private parent: Element | undefined;
  private state: 'shown' | 'hidden' | 'asleep' = 'shown';
  private stopWatching: Undo | undefined;

  /** `onAbandoned` is called when the place that the card left has gone too, which no callback of the element tells. */
  constructor(
    private readonly element: HTMLElement,
    private readonly onAbandoned: () => void,
  ) {}

  /** The card's parent, for as long as the card is hidden. */
  get holder(): Element | undefined {
    return this.parent;
  }

  get isHidden(): boolean {
    return this.state !== 'shown';
  }

  /** Whether its timer or its Jinja was stopped when its view went, so that only a render can tell if it should show. */
  get isAsleep(): boolean {
    return this.state === 'asleep';
  }

  /** Whether the card is out of the page, with a place to come back to. */
  get isAside(): boolean {
    return !this.element.isConnected && keepsAside(this.parent, this.element);
  }

  fallAsleep(): void {
    if (this.isHidden) this.state = 'asleep';
  }

  /** Call after each render. */
  set(hidden: boolean): void {
    const { element } = this;
    // Someone else may have set the attribute, and then it is theirs to remove.
    if (!hidden && !this.isHidden) return;
    this.state = hidden ? 'hidden' : 'shown';
    const holder = element.parentElement ?? this.parent;
    this.parent = hidden ? holder : undefined;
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
