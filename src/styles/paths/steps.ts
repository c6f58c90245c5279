// Reads a path such as `ha-card $ .name`, which is CSS selectors with `$` where it enters a shadow root.

const QUOTED = /"[^"]*"|'[^']*'/;
const ESCAPED = /\\./;
const DEEP_SEARCH = /\$\$/;
/** With the spaces around it, which here do not end a step. */
const COMBINATOR = /\s*[>+~,]\s*/;
const SPACES = /\s+/;
const ANY_CHARACTER = /[^]/;
const TOKEN = new RegExp(
  [QUOTED, ESCAPED, DEEP_SEARCH, COMBINATOR, SPACES, ANY_CHARACTER].map(({ source }) => source).join('|'),
  'g',
);

/** `a b$c` gives `a`, `b`, `$` and `c`. Brackets with all that they hold, and quoted strings, are never split. */
export function splitPath(path: string): string[] {
  const steps: string[] = [];
  let step = '';
  let depth = 0;
  const endStep = () => {
    if (step) steps.push(step);
    step = '';
  };
  for (const token of path.match(TOKEN) ?? []) {
    if (depth === 0 && (token === '$' || token === '$$')) {
      endStep();
      steps.push(token);
    } else if (depth === 0 && token.trim() === '') {
      endStep();
    } else {
      step += token;
      if ('[{('.includes(token)) depth++;
      else if (depth > 0 && ']})'.includes(token)) depth--;
    }
  }
  endStep();
  return steps;
}

/** The start of `.on`, `#main` or `[role=button]`. */
const ATTRIBUTE_TEST = /(?<sign>[.#])|\[\s*(?<name>[\w-]+)/g;

/** The attributes whose changes can alter what a path matches. */
export function attributesIn(path: string): string[] {
  return [...path.matchAll(ATTRIBUTE_TEST)].map(
    ({ groups }) => groups?.name ?? (groups?.sign === '.' ? 'class' : 'id'),
  );
}
