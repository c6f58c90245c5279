// Describes every element that a cell shows.
import { PROPERTIES, SEPARATOR, type Look } from '../scene';
import { takeSent } from './outgoing';
import { allBelow, childrenOf, ownRoot } from './tree';

/** Holders of styles, and parts that only a screen reader or the passing of a pointer brings out. */
const UNSEEN =
  'style, script, link, uix-node, card-mod, ha-ripple, #card-control, button-card-action-handler, compare-stage';
/** Its `::after` shows only under a pointer. */
const ROUND_SPARK_BUTTON = '.uix-forge-spark-icon-button';
/** What is inside these is Home Assistant's own, and comes when it has been fetched. */
const CLOSED = 'ha-icon, ha-svg-icon, ha-spinner, hui-error-card, hui-image, svg, wa-tooltip';
/** Such as `wa-tooltip-AEKgSEg` or `field-1207`, which each page makes up anew. */
const MADE_UP_ID = /^wa-|^for-uix-|\d{3}|[-_]\w*\d|\s/;

const lastParts = new WeakMap<Element, Map<string, string>>();

/** Takes transitions and animations to their end, and drops those that have none. */
export function endAnimations(): void {
  const roots = [document, ...allBelow(document.body).flatMap((element) => ownRoot(element) ?? [])];
  // The end of one transition can start another, in an element that inherits the value.
  for (let round = 0; round < 5; round++) {
    const running = roots.flatMap((root) => root.getAnimations()).filter(({ playState }) => playState !== 'finished');
    if (!running.length) return;
    for (const animation of running) {
      if (animation.effect?.getComputedTiming().endTime === Infinity || !animation.playbackRate) animation.cancel();
      else animation.finish();
    }
  }
}

/** A spark's tooltip holds its own style. */
function wordsOf({ childNodes }: Element): string {
  const shown = [...childNodes].filter((node) => !(node instanceof HTMLStyleElement || node instanceof Comment));
  return shown
    .map((node) => node.textContent)
    .join('')
    .trim();
}

function textOf(element: Element): string {
  if (element.localName === 'wa-tooltip') return wordsOf(element);
  if (element.localName === 'hui-error-card') return '';
  let text = '';
  for (const parent of [ownRoot(element), element])
    for (const node of parent?.childNodes ?? []) if (node instanceof Text) text += node.data;
  return text.replace(/\s+/g, ' ').trim();
}

function pictureOf(element: Element): string {
  if (element.localName === 'ha-icon') return String(Reflect.get(element, 'icon') ?? '');
  if (element.localName === 'ha-svg-icon') return String(Reflect.get(element, 'path') ?? '').slice(0, 40);
  // An address that Home Assistant signs differs from page to page.
  return element.getAttribute('src')?.replace(/authSig=[\w.-]+/, '') ?? '';
}

function errorOf(card: Element): string {
  const config: { message?: string; error?: string } | undefined = Reflect.get(card, '_config');
  return card.textContent.trim() || config?.message || config?.error || 'an error';
}

/** The plugins word their errors differently, which should not move all that follows. */
export function levelErrorCards(cell: Element): void {
  for (const card of allBelow(cell)) {
    if (card instanceof HTMLElement && card.localName === 'hui-error-card')
      card.style.cssText = 'display: block; width: 100px; height: 56px; overflow: hidden';
  }
}

/** UIX leaves a hidden forge in a picture, with nothing in it. */
function isEmptyForge(element: Element): boolean {
  if (element.localName !== 'uix-forge' || !Reflect.get(element, 'hidden')) return false;
  return [element, ...allBelow(element)].every((part) => !part.getBoundingClientRect().width);
}

const valuesOf = (style: CSSStyleDeclaration) => PROPERTIES.map((name) => style.getPropertyValue(name));

class Survey {
  readonly parts = new Map<string, string>();
  readonly errors: Look['errors'] = {};

  constructor(private readonly origin: DOMRect) {}

  private boxOf(element: Element): string {
    const { x, y, width, height } = element.getBoundingClientRect();
    if (!width && !height) return '0 0 0 0';
    return [x - this.origin.x, y - this.origin.y, width, height].map((edge) => Math.round(edge * 10) / 10).join(' ');
  }

  private addPseudoElements(element: Element, path: string): void {
    for (const pseudo of ['::before', '::after']) {
      const style = getComputedStyle(element, pseudo);
      if (style.content === 'none') continue;
      // A pointer never reaches a pseudo-element, only its element.
      const values = PROPERTIES.map((name) => (name === 'pointer-events' ? '' : style.getPropertyValue(name)));
      this.parts.set(path + pseudo, ['', '', '', '', ...values].join(SEPARATOR));
    }
  }

  addChildren(parent: Element, parentPath: string): void {
    const counts = new Map<string, number>();
    for (const element of childrenOf(parent)) {
      if (element.matches(UNSEEN) || isEmptyForge(element)) continue;
      const style = getComputedStyle(element);
      // An element that no slot takes has no style at all.
      if (style.display === 'none' || !style.display) continue;
      const id = element.getAttribute('id') ?? '';
      const name = id && !MADE_UP_ID.test(id) ? `${element.localName}#${id}` : element.localName;
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      const path = `${parentPath} ${name}${count > 1 ? `(${count})` : ''}`;
      if (element.localName !== 'slot') this.add(element, path, style);
      if (!element.matches(CLOSED)) this.addChildren(element, path);
    }
  }

  private add(element: Element, path: string, style: CSSStyleDeclaration): void {
    const classes = [...element.classList].sort().join(' ');
    const values = [this.boxOf(element), textOf(element), pictureOf(element), classes, ...valuesOf(style)];
    this.parts.set(path, values.join(SEPARATOR));
    if (!element.matches(ROUND_SPARK_BUTTON)) this.addPseudoElements(element, path);
    if (element.localName === 'hui-error-card') this.errors[path] = errorOf(element);
  }
}

/** `root` is the cell itself, or the page's body for the frame. */
export function lookAt(cell: Element, root: Element): Look {
  const survey = new Survey(root.getBoundingClientRect());
  survey.addChildren(root, '');
  const last = lastParts.get(cell);
  lastParts.set(cell, survey.parts);
  const parts: Look['parts'] = {};
  for (const [path, values] of survey.parts) if (last?.get(path) !== values) parts[path] = values;
  for (const path of last?.keys() ?? []) if (!survey.parts.has(path)) parts[path] = null;
  return { parts, errors: survey.errors, sent: takeSent(cell === root ? cell : undefined) };
}
