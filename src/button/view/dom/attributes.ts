// Writes only what differs from the last time, so that what scripts have added to an element stays.
import { splitDeclarations } from '../../../input/declarations';
import type { Attributes } from './part';

const IMPORTANT = /\s*!\s*important$/i;

/** For a style that someone else has written to as well. What they set and we do not, stays. */
function writeDeclarations({ style }: HTMLElement, before: string, text: string): void {
  const wanted = new Map(splitDeclarations(text));
  for (const [name] of splitDeclarations(before)) if (!wanted.has(name)) style.removeProperty(name);
  for (const [name, value] of wanted) {
    style.setProperty(name, value.replace(IMPORTANT, ''), IMPORTANT.test(value) ? 'important' : '');
  }
}

/** A style that is described wins over what a script has set since. */
export function writeStyle(element: HTMLElement, before = '', text = ''): void {
  if (!before && !text) return;
  const isUntouched = (element.getAttribute('style') ?? '') === before;
  if (!isUntouched) writeDeclarations(element, before, text);
  else if (text !== before) element.setAttribute('style', text);
}

export function writeClasses(element: HTMLElement, before: string | undefined, classes = ''): void {
  const ours = `${before} ${classes}`.split(' ');
  const foreign = before === undefined ? [] : [...element.classList].filter((name) => !ours.includes(name));
  element.className = [classes, ...foreign].join(' ').trim();
}

/** Gives whether anything differed. */
export function writeAttributes(element: Element, before?: Attributes, attributes?: Attributes): boolean {
  let differed = false;
  for (const name in before) {
    if (attributes && name in attributes) continue;
    element.removeAttribute(name);
    differed = true;
  }
  for (const name in attributes) {
    const value = attributes[name];
    if (value === before?.[name]) continue;
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? '' : String(value));
    else if (before) element.removeAttribute(name);
    differed = true;
  }
  return differed;
}
