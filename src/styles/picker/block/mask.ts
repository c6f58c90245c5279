// A copy of some CSS, of the same length, in which only the structure is left. Offsets in it are offsets in the CSS.

/** The first character of a Jinja statement, or of a whole block from `{% if %}` to `{% endif %}`. */
export const BLOCK_START = '«';
/** Its other characters, and all those of `{{ … }}`. */
export const JINJA = '¤';

/** Without one of these, `{#` is only CSS. */
const TEMPLATE = /\{[{%]/;
const STRING = /"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'/.source;
const IN_TAG = `(?:${STRING}|[^'"])*?`;
/** A whole tag, or else the start of one that never ends. */
const JINJA_TAG = new RegExp(`\\{\\{${IN_TAG}\\}\\}|\\{%${IN_TAG}%\\}|\\{#[^]*?#\\}|\\{[{%#]`, 'g');
const OPENS_BLOCK = /^\{%[-+]?\s*(?:(?:if|for|macro|call|filter|raw|with)\b|set\b[^=]*$)/;
const ENDS_BLOCK = /^\{%[-+]?\s*end/;

const COMMENT = /\/\*[^]*?\*\//.source;
const BARE_URL = /url\([^'")]*\)/.source;
const CSS_TOKEN = new RegExp(`${COMMENT}|${STRING}|${BARE_URL}|\\\\[^]`, 'gi');

function maskJinja(css: string): string | undefined {
  let mask = '';
  let depth = 0;
  for (const { 0: tag, index = 0 } of css.matchAll(JINJA_TAG)) {
    if (tag.length === 2) return undefined;
    const between = css.slice(mask.length, index);
    if (depth > 0) mask += JINJA.repeat(between.length + tag.length);
    else if (tag.startsWith('{#')) mask += between + ' '.repeat(tag.length);
    else mask += between + (tag.startsWith('{%') ? BLOCK_START : JINJA) + JINJA.repeat(tag.length - 1);
    if (OPENS_BLOCK.test(tag)) depth++;
    else if (ENDS_BLOCK.test(tag) && --depth < 0) return undefined;
  }
  return depth === 0 ? mask + css.slice(mask.length) : undefined;
}

/** Comments become spaces, and strings underscores. Undefined if one of them, or some Jinja, never ends. */
export function maskOf(css: string): string | undefined {
  const withoutJinja = TEMPLATE.test(css) ? maskJinja(css) : css;
  const mask = withoutJinja?.replace(CSS_TOKEN, (token) => {
    if (token.startsWith('/*')) return ' '.repeat(token.length);
    return (token.includes(JINJA) ? JINJA : '_').repeat(token.length);
  });
  return mask === undefined || /\/\*|["'\\]/.test(mask) ? undefined : mask;
}
