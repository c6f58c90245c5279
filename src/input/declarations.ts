// Where CSS declarations begin and end, which brackets, quotes and comments decide.

const CLOSER_OF: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const MORE_THAN_BRACKETS = /[[{}"'\\]|\/\*|url/i;

// Each of these may also be cut short by the end of the text.
const ESCAPE = /\\[^]?/; // \;
const COMMENT = /\/\*[^]*?(?:\*\/|$)/; // /* a; b */
const STRING = /(?<quote>["'])(?:\\[^]|(?!\k<quote>)[^\\\n])*(?<closingQuote>\k<quote>)?/; // "a; b"
const BARE_ADDRESS = /url\((?!\s*["'])[^)]*\)?/; // url(data:a;b)
const SIGN = /[()[\]{};]/;
const TOKEN = new RegExp([ESCAPE, COMMENT, STRING, BARE_ADDRESS, SIGN].map(({ source }) => source).join('|'), 'gi');

interface Scan {
  /** The places of the semicolons that end a declaration. */
  ends: number[];
  /** What would close all that is open at the end. */
  missing: string;
  /** Nothing added at the end can mend it. */
  broken: boolean;
}

function scan(text: string): Scan {
  const ends: number[] = [];
  const open: string[] = [];
  let broken = false;
  for (const match of text.matchAll(TOKEN)) {
    const [token] = match;
    const { index, groups } = match;
    const closer = CLOSER_OF[token];
    if (closer) open.push(closer);
    else if (token === open[open.length - 1]) open.pop();
    else if (token === ';' && !open.length) ends.push(index);
    else if (token === '\\' || (token === '}' && !open.length)) broken = true;
    else if (groups?.quote && !groups.closingQuote) {
      const endsAtLineBreak = index + token.length < text.length;
      if (endsAtLineBreak) broken = true;
      open.push(groups.quote);
    } else if (token.startsWith('/*') && !token.slice(2).endsWith('*/')) open.push('*/');
    else if (/^url/i.test(token) && !token.endsWith(')')) open.push(')');
  }
  return { ends, missing: open.reverse().join(''), broken };
}

/** Most values have only round brackets, which are far quicker to count than to scan. */
function isPlainlyClosed(text: string): boolean {
  if (MORE_THAN_BRACKETS.test(text)) return false;
  let open = 0;
  for (let index = text.indexOf('('); index >= 0 && index < text.length; index++) {
    if (text[index] === '(') open++;
    else if (text[index] === ')' && open > 0) open--;
  }
  return open === 0;
}

/**
 * The text with all that it leaves open closed, as a browser does with a value that stands alone, so that it cannot
 * swallow the next declaration. Undefined if it is past mending.
 */
export function selfContained(text: string): string | undefined {
  if (isPlainlyClosed(text)) return text;
  const { missing, broken } = scan(text);
  return broken ? undefined : text + missing;
}

/** Each `name: value` of a text. The name is empty for a piece that has no colon. */
export function splitDeclarations(text: string): [name: string, value: string][] {
  const declarations: [string, string][] = [];
  let start = 0;
  for (const end of [...scan(text).ends, text.length]) {
    const piece = text.slice(start, end).trim();
    const colon = piece.indexOf(':');
    const name = colon < 0 ? '' : piece.slice(0, colon).trim();
    const value = piece.slice(colon + 1).trim();
    if (piece) declarations.push([name, value]);
    start = end + 1;
  }
  return declarations;
}
