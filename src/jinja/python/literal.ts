// Home Assistant gives a template's result the type that its text spells in Python: `[1, 'a']` is a list.

/** `-1.5` or `2.`, but not `007` or `1e3`, which stay text. */
const PLAIN_NUMBER = /^[+-]?(?!0\d)(?:\d+\.?\d*|\.\d+)$/;

const STRING = /'(?:\\[^]|[^'\\\n])*'|"(?:\\[^]|[^"\\\n])*"/;
const NUMBER = /[+-]?(?:\d+\.\d*|\.\d+|(?!0\d)\d+)(?:e[+-]?\d+)?/;
const WORD_OR_SIGN = /\w+|\S/;
const TOKEN = new RegExp([STRING, NUMBER, WORD_OR_SIGN].map(({ source }) => source).join('|'), 'gi');
const WHOLE_NUMBER_TOKEN = new RegExp(`^(?:${NUMBER.source})$`, 'i');

/** How any value but a string begins. Most results are words, and need no closer look. */
const MAY_BE_LITERAL = /^(?:[-+.\d[({'"]|True|False|None)/;

/** `\n`, `\xe9`, `\u20ac` or `\U0001f600`. */
const ESCAPE = /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/g;
const ESCAPED: Record<string, string> = { n: '\n', t: '\t', r: '\r', '\\': '\\', "'": "'", '"': '"', '\n': '' };

const CONSTANTS = new Map<string, unknown>([
  ['True', true],
  ['False', false],
  ['None', null],
]);

function unescape(quoted: string): string {
  return quoted.slice(1, -1).replace(ESCAPE, (whole, code: string) => {
    if (code.length > 1) return String.fromCodePoint(parseInt(code.slice(1), 16));
    return ESCAPED[code] ?? whole;
  });
}

/** Throws at anything that is not a literal. Tuples and sets become lists, as they do on their way to a browser. */
class LiteralReader {
  private next = 0;

  constructor(private readonly tokens: string[]) {}

  /** Values with commas between them are a tuple, also without brackets. */
  tuple(closer: string | undefined): unknown {
    if (closer && this.take(closer)) return [];
    const first = this.value();
    return this.take(closer) ? first : this.restOfList([first], closer);
  }

  private take(token: string | undefined): boolean {
    if (this.tokens[this.next] !== token) return false;
    this.next += 1;
    return true;
  }

  private expect(token: string): void {
    if (!this.take(token)) throw new SyntaxError(`"${token}" is missing`);
  }

  /** Whether another item follows the one just read. A comma may stand before the end. */
  private goesOn(closer: string | undefined): boolean {
    if (this.take(closer)) return false;
    this.expect(',');
    return !this.take(closer);
  }

  private restOfList(items: unknown[], closer: string | undefined): unknown[] {
    while (this.goesOn(closer)) items.push(this.value());
    return items;
  }

  private mapOrSet(): unknown {
    if (this.take('}')) return {};
    const first = this.value();
    if (!this.take(':')) return this.restOfList([first], '}');
    const entries = [[String(first), this.value()]];
    while (this.goesOn('}')) {
      const key = String(this.value());
      this.expect(':');
      entries.push([key, this.value()]);
    }
    return Object.fromEntries(entries);
  }

  private value(): unknown {
    const token = this.tokens[this.next] ?? '';
    this.next += 1;
    if (token === '[') return this.take(']') ? [] : this.restOfList([this.value()], ']');
    if (token === '(') return this.tuple(')');
    if (token === '{') return this.mapOrSet();
    if (CONSTANTS.has(token)) return CONSTANTS.get(token);
    if (WHOLE_NUMBER_TOKEN.test(token)) return Number(token);
    if (token.length > 1 && /^['"]/.test(token)) return unescape(token);
    throw new SyntaxError(`"${token}" is no literal`);
  }
}

/** The number, boolean, list or map that a result spells, or else its text. */
export function typedResult(text: string): unknown {
  if (PLAIN_NUMBER.test(text)) return Number(text);
  if (!MAY_BE_LITERAL.test(text)) return text;
  try {
    const value = new LiteralReader(text.match(TOKEN) ?? []).tuple(undefined);
    // A text in quotes keeps them, and a number in any other form stays as it is written.
    return typeof value === 'string' || typeof value === 'number' ? text : value;
  } catch {
    return text;
  }
}
