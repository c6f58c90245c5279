// Puts CSS into the page, in the order that one `<style>` element per target would have.
import { rendersWithLit } from '../ha/lifecycle';
import { noteMentions, rereadVariables } from '../ha/style-variables';
import { hostOf, type Base } from '../ha/tree';

type Root = Document | ShadowRoot;

/** One text, parsed once for all who use it. It has no sheet if it needs a `<style>`. */
interface Css {
  text: string;
  sheet?: CSSStyleSheet;
}

/** Where one style goes: first or last in its base. */
export interface Spot {
  base: Base;
  first?: boolean;
  css?: Css[];
  root?: Root;
}

interface Contents {
  spots: Spot[];
  sheets: CSSStyleSheet[];
  elements: HTMLStyleElement[];
}

const byText = new Map<string, WeakRef<Css>>();
const unused = new FinalizationRegistry<string>((text) => byText.get(text)?.deref() ?? byText.delete(text));
const contents = new WeakMap<Root, Contents>();
const fonts = new Set<string>();
let changes: MutationObserver | undefined;

function styleElement(text = ''): HTMLStyleElement {
  const element = document.createElement('style');
  element.toggleAttribute('bobbin');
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
  let css = byText.get(text)?.deref();
  if (css) return css;
  css = { text };
  byText.set(text, new WeakRef(css));
  unused.register(css, text);
  // A constructed sheet drops its imports.
  if (!/@import/i.test(noteRules(text)) && document.adoptedStyleSheets) {
    css.sheet = new CSSStyleSheet();
    css.sheet.replaceSync(text);
  }
  return css;
}

export const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

function inTreeOrder(a: Spot, b: Spot): number {
  if (a.base === b.base) return +!!b.first - +!!a.first;
  if (a.base.contains(b.base)) return a.first ? -1 : 1;
  if (b.base.contains(a.base)) return b.first ? 1 : -1;
  return a.base.compareDocumentPosition(b.base) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

function writeElements(root: Root, { spots, elements }: Contents, texts: Css[]): void {
  elements.splice(texts.length).forEach((element) => element.remove());
  if (!texts.length) return;
  texts.forEach(({ text }, index) => {
    const element = (elements[index] ??= styleElement(text));
    if (element.textContent !== text) element.textContent = text;
  });
  const parent = root instanceof ShadowRoot ? root : root.head;
  if (elements.every((element) => element.parentNode === parent)) return;
  parent[spots[0]?.first || rendersWithLit(hostOf(parent)) ? 'prepend' : 'append'](...elements);
  // A card that rewrites its content would take them away.
  watch(parent);
}

function watch(parent: Node): void {
  changes ??= new MutationObserver((records) =>
    new Set(records.map(({ target }) => target.getRootNode() as Root)).forEach(write),
  );
  changes.observe(parent, { childList: true, subtree: parent instanceof ShadowRoot });
}

/** Brings a root up to date, and touches nothing that is so already. */
function write(root: Root | undefined): void {
  const ours = root && contents.get(root);
  if (!ours) return;
  const all: Css[] = [];
  let elementCount = 0;
  for (const spot of ours.spots.sort(inTreeOrder)) {
    // Adopted sheets win ties against `<style>` elements, which a style that goes first must lose.
    const yields = spot.first && spot.base === root && root.querySelector('style:not([bobbin])');
    for (const css of spot.css ?? []) {
      all.push(css);
      if (yields || !css.sheet) elementCount = all.length;
    }
  }
  writeElements(root, ours, all.splice(0, elementCount));
  const sheets = all.map(({ sheet }) => sheet as CSSStyleSheet);
  if (sameItems(sheets, ours.sheets)) return;
  // Ours go first, because an element's own sheets win ties against a `<style>`.
  root.adoptedStyleSheets = [...sheets, ...root.adoptedStyleSheets.filter((sheet) => !ours.sheets.includes(sheet))];
  ours.sheets = sheets;
}

/** Shows these texts at the spot, in the root that its base is in now. */
export function show(spot: Spot, texts: string[]): void {
  const css = texts.filter(Boolean).map(cssFor);
  const top = css.length && spot.base.getRootNode();
  const root = top instanceof ShadowRoot || top instanceof Document ? top : undefined;
  const left = spot.root;
  if (root === left && sameItems(css, spot.css ?? [])) return;
  spot.css = css;
  spot.root = root;
  if (root !== left) {
    const spots = left && contents.get(left)?.spots;
    spots?.splice(spots.indexOf(spot), 1);
    write(left);
    if (root && !contents.has(root)) contents.set(root, { spots: [], sheets: [], elements: [] });
    if (root) contents.get(root)?.spots.push(spot);
    // A render may bring a `<style>` to yield to, or change the order of the spots.
    if (root instanceof ShadowRoot) watch(root);
  }
  write(root);
  rereadVariables(((root ?? left) as ShadowRoot | undefined)?.host);
}
