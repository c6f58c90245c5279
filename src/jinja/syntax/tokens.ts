import { strip } from '../../input/strip';
import { own } from '../../input/values';
import { Float, int, type Value } from '../python/values';
import { giveUp } from '../run';

export interface Token {
  /** A word, an operator or a tag's delimiter. Empty for a literal and for the text between tags. */
  mark: string;
  value?: Value;
  isText?: boolean;
}

const TAG = /\{([{%#])([-+]?)/g;
const IN_TAG =
  /[ \t\n]+|(\d+(?:\.\d+)?(?:e[+-]?\d+)?)|('(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*")|([a-z_]\w*|\/\/|\*\*|[=!<>]=|[-+/*%~[\](){}<>=.:|,])/iy;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', '\\': '\\', "'": "'", '"': '"' };

function matchAt(pattern: RegExp, source: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(source);
}

/** Python keeps the backslash of an escape that it does not know, as in `\d`. */
const unescape = (literal: string) =>
  literal
    .slice(1, -1)
    .replace(
      /\\([^])/g,
      (escape, letter: string) => own(ESCAPES, letter) ?? (/[^ -~]|[\dabfrvxuUN]/.test(letter) ? giveUp() : escape),
    );

function numberOf(digits: string, afterDot: boolean): Value {
  if (/^(0|[1-9]\d*)$/.test(digits)) return int(Number(digits));
  return afterDot || /^0\d/.test(digits) ? giveUp() : new Float(Number(digits));
}

/** Adds the tokens of one tag, and gives the match of its end. */
function scanTag(source: string, start: number, end: RegExp, tokens: Token[]): RegExpExecArray {
  for (let position = start, depth = 0; ;) {
    // Inside brackets, `}}` closes two dicts.
    const closing = !depth && matchAt(end, source, position);
    if (closing) return closing;
    const [whole, digits, quoted, mark] = matchAt(IN_TAG, source, position) ?? giveUp();
    position += whole.length;
    if (digits) {
      // Underscores and other bases.
      if (/[_box]/i.test(source.charAt(position))) giveUp();
      tokens.push({ mark: '', value: numberOf(digits, tokens[tokens.length - 1]?.mark === '.') });
    } else if (quoted) tokens.push({ mark: '', value: unescape(quoted) });
    else if (mark) {
      depth += Number('([{'.includes(mark)) - Number(')]}'.includes(mark));
      tokens.push({ mark });
    }
  }
}

function tokenize(template: string): Token[] {
  const source = strip(template).replace(/\r\n?/g, '\n');
  const tokens: Token[] = [];
  for (let position = 0, stripStart = false; ;) {
    const tag = matchAt(TAG, source, position);
    let text = source.slice(position, tag?.index);
    if (stripStart) text = strip(text, 'start');
    if (tag?.[2] === '-') text = strip(text, 'end');
    if (text) tokens.push({ mark: '', value: text, isText: true });
    if (!tag) return tokens;

    const inside = tag.index + tag[0].length;
    let end: RegExpExecArray;
    if (tag[1] === '#') end = matchAt(/-?#\}/g, source, inside) ?? giveUp();
    else {
      tokens.push({ mark: `{${tag[1]}` });
      end = scanTag(source, inside, tag[1] === '{' ? /-?\}\}/y : /[-+]?%\}/y, tokens);
      tokens.push({ mark: END });
    }
    position = end.index + end[0].length;
    stripStart = end[0].startsWith('-');
  }
}

export const END = '%}';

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
    return this.tokens[this.position++] ?? giveUp();
  }

  sees(...marks: string[]): boolean {
    return marks.includes(this.peek()?.mark as string);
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
