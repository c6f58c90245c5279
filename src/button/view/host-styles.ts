export type HostStyles = Record<string, string | undefined>;

/** The inline styles of the card's own element. They are written with the rest of a render, unless a script needs them sooner. */
export class HostStyleWriter {
  private written?: HostStyles = undefined;
  private wanted?: HostStyles = undefined;
  private due = false;
  /** Whether a script has had the element, and so may have written here too. */
  private shared = false;

  constructor(private readonly element: HTMLElement) {}

  want(styles: HostStyles | undefined): void {
    this.wanted = styles;
    this.due = true;
  }

  /** Call before a script that can reach the element: it reads this render's colours, and what it writes stays. */
  share(): void {
    this.write();
    this.shared = true;
  }

  write(): void {
    if (!this.due) return;
    const { written, wanted } = this;
    const { style } = this.element;
    for (const name in written) if (!wanted?.[name]) style.removeProperty(name);
    for (const name in wanted) {
      const present = this.shared ? style.getPropertyValue(name) : written?.[name];
      if (wanted[name] !== present) style.setProperty(name, wanted[name] ?? null);
    }
    this.written = wanted;
    this.due = false;
  }
}
