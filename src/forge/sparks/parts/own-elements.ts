// The elements that sparks add to a card.
import { html, nothing } from 'lit';
import type { Styles } from '../../../ha/sparks/targets';
import type { Place } from '../spark';

/** An element that is marked with its spark's id, such as by `data-uix-forge-lock-id`. */
export function markedElement(tag: string, mark: string, id: string): HTMLElement {
  const element = document.createElement(tag);
  element.setAttribute(mark, id);
  return element;
}

export function setAttributes(
  element: Element,
  attributes: Record<string, string | number | boolean | undefined>,
): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || typeof value === 'boolean') element.toggleAttribute(name, value === true);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

const lastStyles = new WeakMap<Element, string>();

/** Replaces all of the element's inline styles. */
export function setStyles(element: HTMLElement, styles: Styles): void {
  const text = JSON.stringify(styles);
  if (lastStyles.get(element) === text) return;
  lastStyles.set(element, text);
  element.style.cssText = '';
  for (const [name, value] of Object.entries(styles)) {
    if (value !== undefined) element.style.setProperty(name, value);
  }
}

/** `variable('lock', ['icon-color', 'color'], 'red')` is the first of `--uix-lock-icon-color` and so on that is set. */
export function variable(family: string, names: string | string[], fallback: string): string {
  return [names].flat().reduceRight((inner, name) => `var(--uix-${family}-${name}, ${inner})`, fallback);
}

/** Keeps the element before or after the target, in the same slot. */
export function insertSibling(sibling: HTMLElement, { element, side, edits }: Place): void {
  if (!element.parentNode) return;
  setAttributes(sibling, { slot: element.slot || undefined });
  edits.insert(sibling, element.parentNode, () => element[side](sibling));
}

export const slottedIcon = (slot: string, icon: string | undefined): unknown =>
  icon ? html`<ha-icon slot=${slot} .icon=${icon}></ha-icon>` : nothing;

export const styleElement = (css = ''): HTMLStyleElement =>
  Object.assign(document.createElement('style'), { textContent: css });
