/** Comments, strings, bracketed parts, and the three characters that give CSS its structure. */
const TOKENS = /\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\([^(){}]*\)|[^]/g;

interface Block {
  selectors: string[];
  conditions: string[];
}

/** The same rules without nesting, for browsers that have none. */
export function flatten(selector: string, css: string): string {
  const open: Block[] = [{ selectors: [selector], conditions: [] }];
  let rules = '';
  let pending = '';
  for (const token of `${css};`.match(TOKENS) ?? []) {
    const { selectors, conditions } = open[open.length - 1] ?? { selectors: [''], conditions: [] };
    if (!'{;}'.includes(token)) {
      if (!token.startsWith('/*')) pending += token;
      continue;
    }
    const text = pending.trim();
    pending = '';
    if (token !== '{') {
      if (text)
        rules += conditions.reduceRight((inner, condition) => `${condition}{${inner}}`, `${selectors}{${text}}`);
      if (token === '}') open.pop();
    } else if (text.startsWith('@')) open.push({ selectors, conditions: [...conditions, text] });
    else {
      const parts = text.split(/,\s*(?![^(]*\))/).map((part) => (part.includes('&') ? part : `& ${part}`));
      open.push({
        selectors: selectors.flatMap((outer) => parts.map((part) => part.replace(/&/g, outer))),
        conditions,
      });
    }
  }
  return rules;
}

export function sheetText(rules: [selector: string, css: string][]): string {
  const nests = CSS.supports('selector(&)');
  return rules.map(([selector, css]) => (nests ? `${selector} {\n${css}\n}` : flatten(selector, css))).join('\n');
}
