// What follows `&` at the start of a path, such as `&ha-card.on[role=button]{.config.type^=custom}`.

const TAG = /(?<tag>^[a-z][\w-]*)/;
const CLASS = /\.(?<className>[\w-]+)/;
const ID = /#(?<id>[\w-]+)/;
const VALUE = /"(?<doubleQuoted>[^"]*)"|'(?<singleQuoted>[^']*)'|(?<bare>[^\]}]*?)/;
const COMPARISON = String.raw`(?<operator>[~|^$*]?=)\s*(?:${VALUE.source})`;
/** An attribute in square brackets, or a property in braces. */
const BRACKETED = new RegExp(String.raw`(?<bracket>[[{])\s*(?<name>[^\]}=~|^$*\s]+)\s*(?:${COMPARISON})?\s*[\]}]`);
/** Such as `:not(.on)`. It is read only to be passed over. */
const PSEUDO_CLASS = /:[\w-]+(?:\([^)]*\))?/;
const TEST = new RegExp([TAG, CLASS, ID, BRACKETED, PSEUDO_CLASS].map(({ source }) => source).join('|'), 'gi');

type Test = Record<string, string | undefined>;

const COMPARISONS: Record<string, (actual: string, wanted: string) => boolean> = {
  '=': (actual, wanted) => actual === wanted,
  '^=': (actual, wanted) => actual.startsWith(wanted),
  '$=': (actual, wanted) => actual.endsWith(wanted),
  '*=': (actual, wanted) => actual.includes(wanted),
  '~=': (actual, wanted) => actual.split(/\s+/).includes(wanted),
  '|=': (actual, wanted) => `${actual}-`.startsWith(`${wanted}-`),
};

/** Follows a name such as `.config.type`. */
function propertyOf(element: Element, name: string): unknown {
  let value: unknown = element;
  for (const key of name.split('.').slice(1)) {
    if (value === null || value === undefined) return undefined;
    value = Reflect.get(Object(value), key);
  }
  return value;
}

function passesTest(element: Element, test: Test): boolean {
  const { tag, id, className, name, operator } = test;
  if (tag) return element.localName === tag.toLowerCase();
  if (id) return element.id === id;
  if (className) return element.classList.contains(className);
  if (!name) return true;
  const actual = test.bracket === '[' ? element.getAttribute(name) : propertyOf(element, name);
  const compare = operator ? COMPARISONS[operator] : undefined;
  if (!compare) return actual !== null && actual !== undefined;
  return compare(String(actual ?? ''), test.doubleQuoted ?? test.singleQuoted ?? test.bare ?? '');
}

/** Whether the element passes all of the filter's tests. The filter may stand in round brackets. */
export function passesFilter(element: Element, filter: string): boolean {
  const tests = filter.startsWith('(') && filter.endsWith(')') ? filter.slice(1, -1) : filter;
  return [...tests.matchAll(TEST)].every(({ groups = {} }) => passesTest(element, groups));
}
