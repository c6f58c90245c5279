// A popup's named styles. The current one, with those that it includes, shows as attributes on the popup's element.
import type { PopupConfig } from './config/read';
import type { Rule } from './nesting';
import { attributesIn } from './config/style-kinds';

export type Direction = 'forward' | 'back';

function selectorFor(style: string): string {
  if (style === 'all') return ':host';
  const attributes = attributesIn(style).map((attribute) => `[${attribute}]`);
  return `:host(${attributes.join('')})`;
}

export function rulesOf(config: PopupConfig): Rule[] {
  const entries = [{ style: 'all', styles: config.style ?? '' }, ...config.popup_styles];
  return entries
    .filter(({ styles }) => styles !== '')
    .map(({ style, styles }) => ({ selector: selectorFor(style), css: styles }));
}

/** Includes go one level deep. */
export function attributesFor({ popup_styles }: PopupConfig, style: string): string[] {
  const included = popup_styles.filter((entry) => entry.style === style).flatMap((entry) => entry.include_styles);
  return [style, ...included].flatMap(attributesIn);
}

/** The style that a popup has now, and its way through `style_sequence`. */
export class CurrentStyle {
  name = '';
  private readonly sequence: string[];
  /** A style may be in the sequence twice, so its name does not tell its place. It is -1 outside the sequence. */
  private place = -1;

  constructor(private readonly config: PopupConfig) {
    this.sequence = config.style_sequence.map((name) => this.resolve(name));
    this.set('initial');
  }

  private resolve(name: string): string {
    return name === 'initial' ? this.config.initial_style : name;
  }

  set(name: string): void {
    this.name = this.resolve(name);
    this.place = this.sequence.indexOf(this.name);
  }

  /** Wraps around, and enters the sequence at one of its ends. */
  step(direction: Direction): void {
    const last = this.sequence.length - 1;
    if (direction === 'forward') this.place = this.place < last ? this.place + 1 : 0;
    else this.place = this.place > 0 ? this.place - 1 : last;
    this.name = this.sequence[this.place] ?? this.name;
  }
}
