import { drawChildren, type Drawn } from './draw';
import type { Parts } from './part';

/** Inline styles for the card's own element. */
export type HostStyles = Record<string, string | undefined>;

/** Writes one card to the page: its shadow DOM, and the styles of its own element. */
export class Painter {
  /** What stands in the shadow root. */
  children: Drawn[] | undefined = undefined;
  private writtenStyles: HostStyles | undefined = undefined;
  /** They are written with the rest of a render, unless a script needs them sooner. */
  private dueStyles: HostStyles | undefined = undefined;
  /** Whether a script has had the element, and so may have written styles there too. */
  private isLent = false;
  private wantsSection = false;
  private fillsSection = false;

  constructor(
    private readonly element: HTMLElement,
    private readonly root: ShadowRoot,
  ) {}

  /** A render that fails before it comes to this leaves the element as it is. */
  wantHost(styles: HostStyles, fillsSection: boolean): void {
    this.dueStyles = styles;
    this.wantsSection = fillsSection;
  }

  /** Call before a script that can reach the element: it reads this render's colours, and what it writes stays. */
  lendElement(): void {
    this.writeHostStyles();
    this.isLent = true;
  }

  paint(parts: Parts): void {
    this.writeHostStyles();
    // A class of this name that someone else has set is theirs.
    if (this.wantsSection || this.fillsSection) this.element.classList.toggle('section', this.wantsSection);
    this.fillsSection = this.wantsSection;
    drawChildren(this, this.root, parts, this.element);
  }

  private writeHostStyles(): void {
    const { writtenStyles: written, dueStyles: wanted } = this;
    if (!wanted) return;
    const { style } = this.element;
    for (const name in written) if (!wanted[name]) style.removeProperty(name);
    for (const name in wanted) {
      const present = this.isLent ? style.getPropertyValue(name) : written?.[name];
      if (wanted[name] !== present) style.setProperty(name, wanted[name] ?? null);
    }
    this.writtenStyles = wanted;
    this.dueStyles = undefined;
  }
}
