// A popup's styles may nest rules, which older browsers do not understand.

export interface Rule {
  selector: string;
  css: string;
}

const COMMENT = /\/\*[^]*?\*\//;
const DOUBLE_QUOTED = /"(?:\\.|[^"\\])*"/;
const SINGLE_QUOTED = /'(?:\\.|[^'\\])*'/;
/** The brackets of `url(data:a;b)`. */
const BRACKETED = /\([^(){}]*\)/;
const ANY_CHARACTER = /[^]/;

/** Keeps together each part in which `{`, `;` and `}` mean nothing. */
const TOKENS = new RegExp(
  [COMMENT, DOUBLE_QUOTED, SINGLE_QUOTED, BRACKETED, ANY_CHARACTER].map(({ source }) => source).join('|'),
  'g',
);

/** The first comma of `a, :is(b, c)`, and not the second. */
const COMMA_BETWEEN_SELECTORS = /,\s*(?![^(]*\))/;

interface Block {
  selectors: string[];
  /** The rules around it such as `@media`, outermost first. */
  conditions: string[];
}

/** What follows a stray `}`. */
const OUTSIDE: Block = { selectors: [''], conditions: [] };

/** The block that `heading {` opens inside another. */
function blockInside({ selectors, conditions }: Block, heading: string): Block {
  if (heading.startsWith('@')) return { selectors, conditions: [...conditions, heading] };
  const inner = heading.split(COMMA_BETWEEN_SELECTORS).map((part) => (part.includes('&') ? part : `& ${part}`));
  return { selectors: selectors.flatMap((outer) => inner.map((part) => part.replace(/&/g, outer))), conditions };
}

function ruleFor({ selectors, conditions }: Block, declaration: string): string {
  const rule = `${selectors.join(',')}{${declaration}}`;
  return conditions.reduceRight((inner, condition) => `${condition}{${inner}}`, rule);
}

/** The same rules without nesting: one for each declaration. */
export function flatten(selector: string, css: string): string {
  const open: Block[] = [{ selectors: [selector], conditions: [] }];
  let rules = '';
  let pending = '';
  for (const token of `${css};`.match(TOKENS) ?? []) {
    const block = open[open.length - 1] ?? OUTSIDE;
    if (token === '{') {
      open.push(blockInside(block, pending.trim()));
      pending = '';
    } else if (token === ';' || token === '}') {
      if (pending.trim()) rules += ruleFor(block, pending.trim());
      if (token === '}') open.pop();
      pending = '';
    } else if (!token.startsWith('/*')) {
      pending += token;
    }
  }
  return rules;
}

export function sheetText(rules: Rule[]): string {
  const nests = CSS.supports('selector(&)');
  return rules.map(({ selector, css }) => (nests ? `${selector} {\n${css}\n}` : flatten(selector, css))).join('\n');
}
