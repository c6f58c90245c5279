import { LIMITS } from './limits';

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
