// The classes that a target gets: one for its type, and those of its block's `class`.
import { BoundedMap } from '../bounded-map';

export const NO_CLASSES: readonly string[] = [];

/** Most elements have the same few classes, and so can share a list. */
const lists = new BoundedMap<string, readonly string[]>(200);

const split = (text: string) => text.match(/\S+/g) ?? NO_CLASSES;

export const classesIn = (text: string): readonly string[] => lists.remember(text, split);

/** Gives the classes that are ours from now on. One that the element had by itself is not ours to remove. */
export function replaceClasses(
  element: Element,
  ours: readonly string[],
  wanted: readonly string[],
): readonly string[] {
  // That is most elements, and the browser then need not make a `classList` for them.
  if (!element.hasAttribute('class')) {
    if (wanted.length) element.setAttribute('class', wanted.join(' '));
    return wanted;
  }
  const { classList } = element;
  for (const name of ours) {
    if (!wanted.includes(name)) classList.remove(name);
  }
  const kept = wanted.filter((name) => ours.includes(name) || !classList.contains(name));
  for (const name of wanted) {
    if (!classList.contains(name)) classList.add(name);
  }
  return kept.length === wanted.length ? wanted : kept;
}
