import { strip } from '../../input/strip';
import { own } from '../../input/values';
import { Float, int, type Value } from '../python/values';
import { giveUp } from '../run';

interface Token {
  /** A word, an operator or a tag's delimiter. Empty for a literal and for the text between tags. */
  mark: string;
  /** Of a literal. */
  value?: Value;
  /** The text between two tags. */
  text?: string;
}

/** The mark that ends a tag of either kind. */
export const END = '%}';

/** `{{`, `{%` or `{#`. A minus after it strips the white space before it. */
const TAG_START = /\{(?<kind>[{%#])(?<sign>[-+]?)/g;
const COMMENT_END = /-?#\}/g;
const PRINT_END = /-?\}\}/y;
const STATEMENT_END = /[-+]?%\}/y;

const SPACE = /[ \t\n]+/;
const NUMBER = /(?<digits>\d+(?:\.\d+)?(?:e[+-]?\d+)?)/; // 1.5e3
const STRING = /(?<quoted>'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*")/; // 'it\'s'
const WORD_OR_OPERATOR = /(?<mark>[a-z_]\w*|\/\/|\*\*|[=!<>]=|[-+/*%~[\](){}<>=.:|,])/; // states, >=
const IN_TAG = new RegExp([SPACE, NUMBER, STRING, WORD_OR_OPERATOR].map(({ source }) => source).join('|'), 'iy');

/** What may follow a backslash in Python, and is left to the server: `\x41`, `\0`, or a letter beyond ASCII. */
const RARE_ESCAPE = /[^ -~]|[\dabfrvxuUN]/;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', '\\': '\\', "'": "'", '"': '"' };

function matchAt(pattern: RegExp, source: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(source);
}

/** Python keeps the backslash of an escape that it does not know, as in `\d`. */
function unescape(quoted: string): string {
  return quoted.slice(1, -1).replace(/\\[^]/g, (escape) => {
    const letter = escape.charAt(1);
    if (RARE_ESCAPE.test(letter)) giveUp();
    return own(ESCAPES, letter) ?? escape;
  });
}

function numberOf(digits: string, afterDot: boolean): Value {
  const hasLeadingZero = /^0\d/.test(digits);
  if (hasLeadingZero) giveUp();
  if (/^\d+$/.test(digits)) return int(Number(digits));
  // In `rows.0.1`, those are two indexes.
  return afterDot ? giveUp() : new Float(Number(digits));
}

/** Adds the tokens of one tag, and gives the match of its end. */
function scanTag(source: string, start: number, end: RegExp, tokens: Token[]): RegExpExecArray {
  let position = start;
  let depth = 0;
  while (true) {
    // Inside brackets, `}}` closes two dicts.
    const closing = depth === 0 ? matchAt(end, source, position) : null;
    if (closing) return closing;
    const { digits, quoted, mark } = matchAt(IN_TAG, source, position)?.groups ?? giveUp();
    position = IN_TAG.lastIndex;
    if (digits) {
      // `1_000`, `0xff` and other bases.
      if (/[_box]/i.test(source.charAt(position))) giveUp();
      const afterDot = tokens[tokens.length - 1]?.mark === '.';
      tokens.push({ mark: '', value: numberOf(digits, afterDot) });
    } else if (quoted) {
      tokens.push({ mark: '', value: unescape(quoted) });
    } else if (mark) {
      if ('([{'.includes(mark)) depth++;
      if (')]}'.includes(mark)) depth--;
      tokens.push({ mark });
    }
  }
}

/** Reads a tag or a comment from its opening on, and gives the match of its end. */
function scanFrom(opening: RegExpExecArray, source: string, tokens: Token[]): RegExpExecArray {
  const kind = opening.groups?.kind;
  const inside = opening.index + opening[0].length;
  if (kind === '#') return matchAt(COMMENT_END, source, inside) ?? giveUp();
  tokens.push({ mark: `{${kind}` });
  const end = scanTag(source, inside, kind === '{' ? PRINT_END : STATEMENT_END, tokens);
  tokens.push({ mark: END });
  return end;
}

function tokenize(template: string): Token[] {
  const source = strip(template).replace(/\r\n?/g, '\n');
  const tokens: Token[] = [];
  let position = 0;
  let stripsStart = false;
  while (true) {
    const opening = matchAt(TAG_START, source, position);
    let text = source.slice(position, opening?.index);
    if (stripsStart) text = strip(text, 'start');
    if (opening?.groups?.sign === '-') text = strip(text, 'end');
    if (text) tokens.push({ mark: '', text });
    if (!opening) return tokens;

    const end = scanFrom(opening, source, tokens);
    const [delimiter] = end;
    position = end.index + delimiter.length;
    stripsStart = delimiter.startsWith('-');
  }
}

/** The tokens of one template, and what parsing learns about the whole of it. */
export class Tokens {
  private readonly tokens: Token[];
  private position = 0;
  /** The names that the template sets. */
  readonly assigned = new Set<string>();
  /** It names a filter or test that we lack. Even in a branch not taken, the server may refuse that. */
  hasUnknown = false;

  constructor(template: string) {
    this.tokens = tokenize(template);
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.position + ahead];
  }

  next(): Token {
    const token = this.peek() ?? giveUp();
    this.position++;
    return token;
  }

  sees(...marks: string[]): boolean {
    const token = this.peek();
    return token !== undefined && marks.includes(token.mark);
  }

  /** Takes the next token if it is one of these, and says which. */
  take(...marks: string[]): string | undefined {
    return this.sees(...marks) ? this.next().mark : undefined;
  }

  expect(mark: string): void {
    if (!this.take(mark)) giveUp();
  }

  name(): string {
    const { mark } = this.next();
    return /^\w/.test(mark) ? mark : giveUp();
  }

  /** Items with commas between them, up to and including the closing bracket. */
  listUntil<Item>(closer: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.take(closer)) {
      items.push(item());
      if (!this.sees(closer)) this.expect(',');
    }
    return items;
  }
}
