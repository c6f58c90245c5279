// Puts CSS into the page, in the order that one `<style>` element per target would have.
import { hide, keepsFirstPlaceFree } from '../ha/styling/lifecycle';
import { noteMentions, rereadVariables } from '../ha/styling/style-variables';
import { isOwnElement, type Base } from '../ha/core/tree';
import { adopt, type Root } from './adoption';
import { countsChildren, isCounted, markCounted, onCounted } from './counting';

/** One text, parsed once for all who use it. It has no sheet if it needs a `<style>`. */
interface Css {
  text: string;
  counts: boolean;
  sheet?: CSSStyleSheet;
}

/** Where one style goes: first or last in its base. */
export interface Spot {
  base: Base;
  /** What the style is for. This or its shadow root is the base. */
  owner: Base;
  prepend?: boolean;
  /** Reached by a path. */
  isChild?: boolean;
  css?: Css[];
  root?: Root;
  /** In the page only while a shared sheet cannot do its work. */
  placed?: Placed;
}

interface Placed {
  element: HTMLElement;
  texts: string[];
  /** It came before the base had drawn anything, and has yet to take its place among that. */
  early: boolean;
}

interface Contents {
  spots: Spot[];
  sheets: CSSStyleSheet[];
}

const OUR_MARK = 'bobbin';
const THEIR_STYLES = `style:not([${OUR_MARK}]), link[rel=stylesheet]`;

const byText = new Map<string, WeakRef<Css>>();
const unused = new FinalizationRegistry<string>((text) => byText.get(text)?.deref() ?? byText.delete(text));
const contents = new WeakMap<Root, Contents>();
const spotOfElement = new WeakMap<Node, Spot>();
const fonts = new Set<string>();
let changes: MutationObserver | undefined;

export const goesFirst = ({ prepend, owner }: Spot): boolean => !!prepend || keepsFirstPlaceFree(owner);

export const isChildsElement = (node: Node): boolean => !!spotOfElement.get(node)?.isChild;

function styleElement(text: string): HTMLStyleElement {
  const element = document.createElement('style');
  element.toggleAttribute(OUR_MARK);
  element.textContent = text;
  return element;
}

/** Does for a new text what the browser will not. Gives it back without its comments. */
export function noteRules(text: string): string {
  const rules = text.replace(/\/\*[^]*?\*\//g, '');
  noteMentions(rules);
  // Browsers ignore a font that is declared inside a shadow root.
  for (const font of rules.match(/@font-face\s*\{[^}]*\}/gi) ?? []) {
    if (!fonts.has(font)) document.head.append(styleElement(font));
    fonts.add(font);
  }
  return rules;
}

function cssFor(text: string): Css {
  const known = byText.get(text)?.deref();
  if (known) return known;
  const rules = noteRules(text);
  const css: Css = { text, counts: countsChildren(rules) };
  byText.set(text, new WeakRef(css));
  unused.register(css, text);
  // A constructed sheet drops its imports.
  if (!/@import/i.test(rules) && document.adoptedStyleSheets) {
    css.sheet = new CSSStyleSheet();
    css.sheet.replaceSync(text);
  }
  return css;
}

export const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

function comesBefore(spot: Spot, node: Node): boolean {
  if (spot.base.contains(node)) return goesFirst(spot);
  return !!(spot.base.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING);
}

function inTreeOrder(a: Spot, b: Spot): number {
  if (a.base === b.base) return Number(goesFirst(b)) - Number(goesFirst(a));
  if (b.base.contains(a.base)) return goesFirst(b) ? 1 : -1;
  return comesBefore(a, b.base) ? -1 : 1;
}

/** An element that a path reaches always gets one, since its card's own rules may count its children too. */
const holdsPlace = ({ root, base, isChild }: Spot) => !!root && (isCounted(root) || (!!isChild && base !== root));

function removeElement(spot: Spot): void {
  spot.placed?.element.remove();
  spot.placed = undefined;
}

function newElement(spot: Spot): Placed {
  const element = document.createElement('uix-node');
  hide(element);
  spotOfElement.set(element, spot);
  return { element, texts: [], early: false };
}

/** One element for each spot, where UIX has its own. */
function writeElement(spot: Spot, texts: string[]): void {
  spot.placed ??= newElement(spot);
  const { placed, base } = spot;
  if (!sameItems(texts, placed.texts)) placed.element.replaceChildren(...texts.map(styleElement));
  placed.texts = texts;
  const hasContent = [...base.children].some((child) => !spotOfElement.has(child));
  if (placed.element.parentNode === base && !(placed.early && hasContent)) return;
  placed.early = !hasContent;
  base[goesFirst(spot) ? 'prepend' : 'append'](placed.element);
}

/** A render may bring a `<style>` to yield to, change the order of the spots, or take their elements away. */
function watch({ root, base }: Spot): void {
  changes ??= new MutationObserver((records) =>
    new Set(records.map(({ target }) => target.getRootNode() as Root)).forEach(write),
  );
  if (root instanceof ShadowRoot) changes.observe(root, { childList: true, subtree: true });
  else changes.observe(base, { childList: true });
}

/** Adopted sheets win ties against every `<style>`, so a spot that must lose one cannot use them, nor can any before it. */
function countNeedingElements(root: Root, spots: Spot[]): number {
  const theirs = root.querySelectorAll(THEIR_STYLES);
  const last = theirs[theirs.length - 1];
  let count = 0;
  spots.forEach((spot, index) => {
    const css = spot.css ?? [];
    const yields = css.length > 0 && last && comesBefore(spot, last);
    if (yields || css.some(({ sheet }) => !sheet)) count = index + 1;
  });
  return count;
}

/** Brings a root up to date, and touches nothing that is so already. */
function write(root: Root | undefined): void {
  const ours = root && contents.get(root);
  if (!ours) return;
  const spots = ours.spots.sort(inTreeOrder);
  const elementCount = countNeedingElements(root, spots);
  const sheets: CSSStyleSheet[] = [];
  spots.forEach((spot, index) => {
    const css = spot.css ?? [];
    const texts = index < elementCount ? css.map(({ text }) => text) : [];
    if (!texts.length) sheets.push(...css.flatMap(({ sheet }) => sheet ?? []));
    if (texts.length || holdsPlace(spot)) writeElement(spot, texts);
    else removeElement(spot);
  });
  if (sameItems(sheets, ours.sheets)) return;
  ours.sheets = sheets;
  // Home Assistant's elements set their sheets once, before they can be styled.
  adopt(root, sheets, { guarded: root instanceof ShadowRoot && !isOwnElement(root.host) });
}

onCounted((root) => {
  contents.get(root)?.spots.forEach(watch);
  write(root);
});

function move(spot: Spot, root: Root | undefined): void {
  const left = spot.root;
  spot.root = root;
  removeElement(spot);
  const spots = left && contents.get(left)?.spots;
  spots?.splice(spots.indexOf(spot), 1);
  write(left);
  if (root && !contents.has(root)) contents.set(root, { spots: [], sheets: [] });
  if (root) contents.get(root)?.spots.push(spot);
}

/** Shows these texts at the spot, in the root that its base is in now. Without texts, the spot is gone. */
export function show(spot: Spot, texts: string[] | undefined): void {
  const css = (texts ?? []).filter(Boolean).map(cssFor);
  const top = texts && spot.base.getRootNode();
  const root = top instanceof ShadowRoot || top instanceof Document ? top : undefined;
  const { root: left, css: before = [] } = spot;
  if (root === left && sameItems(css, before)) return;
  spot.css = css;
  if (root !== left) move(spot, root);
  if (root && css.some(({ counts }) => counts)) markCounted(root);
  if (!css.length && !before.length && !holdsPlace(spot)) return;
  if (root && (root !== left || !before.length)) watch(spot);
  write(root);
  rereadVariables(((root ?? left) as ShadowRoot | undefined)?.host);
}
