import type { Options } from '../input/options';
import { asList, asText, isMap, type PlainMap } from '../input/values';

/** A popup's named styles. The current one, with those that it includes, shows as attributes on the popup's element. */
export interface Looks {
  initial: string;
  sequence: string[];
  includes: [style: string, included: string][];
  rules: [selector: string, css: string][];
}

export const STANDARD_STYLES = ['normal', 'wide', 'fullscreen', 'classic'];

const attributesIn = (name: string) => name.split(/\s+/).filter((word) => /^[a-z_][\w-]*$/i.test(word));

const names = (value: unknown) => asList(value).flatMap((item) => asText(item)?.trim().toLowerCase() || []);

/** CSS as text, as a map of properties, or as a list of either. */
function cssText(value: unknown): string {
  if (Array.isArray(value)) return value.map(cssText).join(';');
  if (!isMap(value)) return asText(value) ?? '';
  return Object.entries(value)
    .map(([property, setting]) =>
      isMap(setting) ? `${property}{${cssText(setting)}}` : `${property}:${cssText(setting)};`,
    )
    .join('');
}

function styleEntries(value: unknown): PlainMap[] {
  if (!isMap(value) || 'style' in value || 'styles' in value) return asList(value).filter(isMap);
  return Object.entries(value).map(([style, styles]) => ({ style, styles }));
}

export function readLooks(options: Options): Looks {
  const initial = names(options.get('initial_style') ?? options.get('size'))[0] ?? 'normal';
  const sequence = names(options.get('style_sequence')).map((name) => (name === 'initial' ? initial : name));
  const looks: Looks = { initial, sequence: sequence.length ? sequence : ['wide', 'normal'], includes: [], rules: [] };
  for (const entry of [
    { style: 'all', styles: options.get('style') },
    ...styleEntries(options.get('popup_styles')),
  ] as PlainMap[]) {
    const style = names(entry.style)[0] ?? 'all';
    const attributes = attributesIn(style);
    const css = cssText(entry.styles);
    if (!attributes.length)
      options.complain('popup_styles', `"${style}" cannot be a name.`, 'Use letters, digits and hyphens.');
    else if (css) looks.rules.push([style === 'all' ? ':host' : `:host([${attributes.join('][')}])`, css]);
    for (const included of names(entry.include_styles)) looks.includes.push([style, included]);
  }
  return looks;
}

/** Includes go one level deep. */
export function attributesFor({ includes }: Looks, style: string): string[] {
  return [style, ...includes.filter(([owner]) => owner === style).map(([, included]) => included)].flatMap(
    attributesIn,
  );
}

/** The next place in the sequence. A place of -1 is a style outside it. */
export function step({ sequence: { length } }: Looks, place: number, back: boolean): number {
  return back ? (Math.max(place, 0) + length - 1) % length : (place + 1) % length;
}
