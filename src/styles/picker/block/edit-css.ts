// Changes one declaration in a text of CSS. Every other character stays where it is.
import { isNarrower, jinjaOf, sameCondition, type Condition } from './conditions';
import { readRules, type Declaration, type Rule, type Span } from './rules';

/** Where in a text a value goes. */
export interface Slot {
  selector: string;
  property: string;
  important: boolean;
}

const splice = (css: string, { start, end }: Span, text = '') => css.slice(0, start) + text + css.slice(end);

const insert = (css: string, at: number, text: string) => splice(css, { start: at, end: at }, text);

/** Where the white space before an offset begins. */
const gapBefore = (css: string, at: number) => css.slice(0, at).trimEnd().length;

/** Keeps the text's own habit of ending with a line break or not, so that `removeLines` gives it back exactly. */
export const appendLines = (css: string, lines: string): string =>
  css === '' || css.endsWith('\n') ? `${css}${lines}\n` : `${css}\n${lines}`;

export function removeLines(css: string, { start, end }: Span): string {
  if (css[end] === '\n') return splice(css, { start, end: end + 1 });
  return splice(css, { start: end === css.length && css[start - 1] === '\n' ? start - 1 : start, end });
}

const valueText = ({ important }: Slot, value: string) => (important ? `${value} !important` : value);

/** `gap` is the white space that stands before each declaration of the rule. */
function declarationText(slot: Slot, condition: Condition | undefined, value: string, gap: string): string {
  const plain = `${slot.property}: ${valueText(slot, value)};`;
  if (!condition) return gap + plain;
  const deeper = gap.includes('\n') ? `${gap}  ` : gap;
  return `${gap}{% if ${jinjaOf(condition)} %}${deeper}${plain}${gap}{% endif %}`;
}

/** A rule on one line stays on one line. Never nothing, because `{{%` would be read as `{{`. */
const gapIn = (css: string, { body }: Rule) => /\r?\n[ \t]*(?=\S)/.exec(css.slice(body.start, body.end))?.[0] ?? ' ';

const rulesFor = (css: string, { selector }: Slot) =>
  (readRules(css) ?? []).filter((rule) => rule.selector === selector);

const entriesAt = (css: string, slot: Slot) =>
  rulesFor(css, slot).flatMap((rule) =>
    rule.declarations
      .filter(({ property }) => property === slot.property)
      .map((declaration) => ({ rule, declaration })),
  );

export const declarationsAt = (css: string, slot: Slot): Declaration[] =>
  entriesAt(css, slot).map(({ declaration }) => declaration);

/** Of several for one condition, the last is the one that counts. */
const lastEntry = (css: string, slot: Slot, condition: Condition | undefined) =>
  entriesAt(css, slot)
    .filter(({ declaration }) => sameCondition(declaration.condition, condition))
    .pop();

function add(css: string, slot: Slot, condition: Condition | undefined, value: string): string {
  const textFor = (gap: string) => declarationText(slot, condition, value, gap);
  const later = entriesAt(css, slot).find(({ declaration }) => isNarrower(declaration.condition, condition));
  if (later) return insert(css, gapBefore(css, later.declaration.start), textFor(gapIn(css, later.rule)));
  const rule = rulesFor(css, slot).pop();
  if (rule?.takesMore) return insert(css, gapBefore(css, rule.body.end), textFor(gapIn(css, rule)));
  return appendLines(css, `${slot.selector} {${textFor('\n  ')}\n}`);
}

function remove(css: string, rule: Rule, { start, end }: Declaration): string {
  const rest = css.slice(rule.body.start, start) + css.slice(end, rule.body.end);
  if (rest.trim() === '') return removeLines(css, rule);
  // What follows must not join the brace as `{{`, `{%` or `{#`.
  const from = gapBefore(css, start);
  return splice(css, { start: css[from - 1] === '{' && /[{%#]/.test(css.charAt(end)) ? start : from, end });
}

/** No value removes the declaration. Gives undefined if the text is such that the change would not be read back. */
export function withValue(
  css: string,
  slot: Slot,
  condition: Condition | undefined,
  value: string | undefined,
): string | undefined {
  const entry = lastEntry(css, slot, condition);
  if (value === undefined) return entry ? remove(css, entry.rule, entry.declaration) : css;
  if (entry?.declaration.value === value && entry.declaration.important === slot.important) return css;
  if (!readRules(css)) return undefined;
  const changed = entry
    ? splice(css, entry.declaration.valueSpan, valueText(slot, value))
    : add(css, slot, condition, value);
  return lastEntry(changed, slot, condition)?.declaration.value === value ? changed : undefined;
}
