import { hasOwn } from '../../input/values';

/**
 * Wraps one of the browser's methods where it is defined, which is mostly a prototype. A wrapper on the object itself
 * would hide those that other plugins put on the prototype later.
 */
export function wrapMethod<Target extends object, Name extends keyof Target>(
  target: Target,
  name: Name,
  wrap: (original: Target[Name]) => Target[Name],
): void {
  let owner = target;
  while (!hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
  owner[name] = wrap(owner[name]);
}
