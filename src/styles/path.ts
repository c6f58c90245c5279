import { hostOf, shadowOf, type Base } from '../ha/core/tree';

/** A bracket, brace or parenthesis with all that it holds, or a quoted string, is never split. */
export function splitPath(path: string): string[] {
  const steps: string[] = [];
  let depth = 0;
  let open = false;
  for (const token of path.match(/"[^"]*"|'[^']*'|\\.|\$\$|\s*[>+~,]\s*|\s+|[^]/g) ?? []) {
    if (!depth && /^(\s+|\$\$?)$/.test(token)) {
      if (token.trim()) steps.push(token);
      open = false;
      continue;
    }
    if ('[{('.includes(token)) depth++;
    else if (depth && ']})'.includes(token)) depth--;
    steps.push(open ? steps.pop() + token : token);
    open = true;
  }
  return steps;
}

const TEST =
  /(^[a-z][\w-]*)|([.#])([\w-]+)|([[{])\s*([^\]}=~|^$*\s]+)\s*(?:([~|^$*]?)=\s*(?:"([^"]*)"|'([^']*)'|([^\]}]*?)))?\s*[\]}]|:[\w-]+(?:\([^)]*\))?/gi;

const COMPARISONS: Record<string, (actual: string, wanted: string) => boolean> = {
  '': (actual, wanted) => actual === wanted,
  '^': (actual, wanted) => actual.startsWith(wanted),
  $: (actual, wanted) => actual.endsWith(wanted),
  '*': (actual, wanted) => actual.includes(wanted),
  '~': (actual, wanted) => actual.split(/\s+/).includes(wanted),
  '|': (actual, wanted) => `${actual}-`.startsWith(`${wanted}-`),
};

/** What follows `&`: a tag, classes, an id, attributes and properties, all of which must match. */
function passes(element: Element, filter: string): boolean {
  return [...filter.replace(/^\((.*)\)$/, '$1').matchAll(TEST)].every(
    ([, tag, sign, word = '', bracket, name, operator, double, single, bare]) => {
      if (tag) return element.localName === tag.toLowerCase();
      if (sign) return sign === '#' ? element.id === word : element.classList.contains(word);
      if (!name) return true;
      const follow = (value: unknown, key: string) => (value as Record<string, unknown> | undefined)?.[key];
      const value = bracket === '[' ? element.getAttribute(name) : name.split('.').slice(1).reduce(follow, element);
      const compare = COMPARISONS[operator as string];
      return compare
        ? compare(String(value ?? ''), double ?? single ?? bare ?? '')
        : value !== null && value !== undefined;
    },
  );
}

export interface Search {
  /** Told of each shadow root whose content decides the result. */
  enter(root: ShadowRoot): void;
  /** Called when an element on the way gets the shadow root that it lacked. */
  retry(): void;
}

function searchDeep(base: Base, selector: string, search: Search): Element[] {
  const found = [...base.querySelectorAll(selector)];
  for (const element of [base, ...base.querySelectorAll('*')]) {
    const root = element instanceof Element && shadowOf(element, search.retry);
    if (!root) continue;
    search.enter(root);
    found.push(...searchDeep(root, selector, search));
  }
  return found;
}

/** All that the steps lead to from the base. Throws if one is not a valid selector. */
export function matchPath(base: Base, steps: string[], search: Search): Base[] {
  let current: (Base | null)[] = [base];
  let previous = '&';
  for (const step of steps) {
    const [first] = current;
    if (step[0] === '&' && step === steps[0]) {
      if (!passes(hostOf(base), step.slice(1))) return [];
      continue;
    }
    if (step === '$') current = current.map((each) => (each instanceof Element ? shadowOf(each, search.retry) : null));
    // A deep search needs a selector before it, or a theme would search the whole page for each card.
    else if (step === '$$') current = previous === '&' ? [] : current;
    else if (previous === '$$') current = current.flatMap((each) => (each ? searchDeep(each, step, search) : []));
    else {
      if (first instanceof ShadowRoot) search.enter(first);
      current = first ? [...first.querySelectorAll(step)] : [];
    }
    previous = step;
  }
  return current.filter((each) => !!each);
}

/** The attributes whose changes can alter what a path matches. */
export const attributesIn = (path: string): string[] =>
  [...path.matchAll(/[.#]|\[\s*([\w-]+)/g)].map(([sign, name]) => name ?? (sign === '.' ? 'class' : 'id'));
