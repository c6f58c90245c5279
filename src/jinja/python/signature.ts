import { giveUp } from '../run';
import type { Callable, Keywords, Value } from './values';

export const NO_KEYWORDS: Keywords = new Map();

/** The arguments in the order of `names`. One that was left out is undefined. */
export function bind(names: string[], args: Value[], keywords: Keywords): (Value | undefined)[] {
  if (args.length > names.length) giveUp();
  const bound: (Value | undefined)[] = [...args];
  for (const [name, value] of keywords) {
    const index = names.indexOf(name);
    // The name is unknown, or its argument was given already.
    if (index < args.length) giveUp();
    bound[index] = value;
  }
  return bound;
}

/**
 * A function with a Python signature. In `_ default?`, the first parameter cannot be given by keyword, and the second
 * may be left out. `body` gets undefined for one that was.
 */
export function signed(signature: string, body: (...args: Value[]) => Value): Callable {
  const parameters = signature.match(/\S+/g) ?? [];
  const names = parameters.map((parameter) => parameter.replace('?', '').replace(/^_$/, ''));
  return (args, keywords) => {
    const bound = bind(names, args, keywords);
    if (parameters.some((parameter, index) => bound[index] === undefined && !parameter.endsWith('?'))) giveUp();
    return body(...(bound as Value[]));
  };
}

/** A function that takes any number of arguments, and no keywords. */
export const variadic =
  (body: (args: Value[]) => Value): Callable =>
  (args, keywords) =>
    keywords.size ? giveUp() : body(args);
