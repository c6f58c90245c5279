import { LIMITS } from './limits';
import { isMap } from './values';

/** Visits every value in a config with the keys that lead to it. The path is reused: copy it to keep it. */
export function walk(value: unknown, visit: (value: unknown, path: string[]) => void, path: string[] = []): void {
  visit(value, path);
  if (typeof value !== 'object' || !value || path.length > LIMITS.configDepth) return;
  for (const [key, child] of Object.entries(value)) {
    path.push(key);
    walk(child, visit, path);
    path.pop();
  }
}

/** Visits every value in maps and lists that scripts may have made: each once, and never inside an element or the like. */
export function walkData(data: unknown, visit: (value: unknown) => void): void {
  // A set also visits what is added on the way.
  const values = new Set([data]);
  for (const value of values) {
    visit(value);
    const isData = Array.isArray(value) || (isMap(value) && Object.getPrototypeOf(value) === Object.prototype);
    if (!isData) continue;
    for (const child of Object.values(value)) values.add(child);
  }
}
