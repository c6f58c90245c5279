// Puts CSS into the page, in the order that one `<style>` element per target would have.
import { isDocument, isOwnElement, isShadowRoot } from '../../ha/core/tree';
import { rereadVariables } from '../../ha/styling/style-variables';
import { sameItems } from '../same-items';
import { adopt, type Root } from './adoption';
import { isCounted, markCounted, onCounted } from './counting';
import { cssFor, OUR_MARK } from './css';
import { comesBefore, inTreeOrder, removeElement, writeElement, type Spot } from './spot';

/** What we have in one root. */
interface Contents {
  spots: Spot[];
  sheets: CSSStyleSheet[];
}

const THEIR_STYLES = `style:not([${OUR_MARK}]), link[rel=stylesheet]`;

const contents = new WeakMap<Root, Contents>();
let changes: MutationObserver | undefined;

/** None for a node that is out of the page, and in no shadow root. */
function rootOf(node: Node): Root | undefined {
  const top = node.getRootNode();
  return isShadowRoot(top) || isDocument(top) ? top : undefined;
}

/** Whether the spot has an element even with no CSS in it, for selectors that count children. */
function holdsPlace({ root, base, isChild }: Spot): boolean {
  if (!root) return false;
  // An element that a path reaches always gets one, since its card's own rules may count its children too.
  return isCounted(root) || (isChild === true && base !== root);
}

function writeChangedRoots(records: MutationRecord[]): void {
  const roots = new Set(records.map(({ target }) => rootOf(target)));
  for (const root of roots) {
    if (root) write(root);
  }
}

/** A render may bring a `<style>` to yield to, change the order of the spots, or take their elements away. */
function watch({ root, base }: Spot): void {
  changes ??= new MutationObserver(writeChangedRoots);
  if (root && isShadowRoot(root)) changes.observe(root, { childList: true, subtree: true });
  else changes.observe(base, { childList: true });
}

/** Adopted sheets win ties against every `<style>`, so a spot that must lose one cannot use them, nor can any before it. */
function countNeedingElements(root: Root, spots: Spot[]): number {
  // A sheet cannot be shared with the document of a frame.
  if ((root.ownerDocument ?? root) !== document) return spots.length;
  const theirs = root.querySelectorAll(THEIR_STYLES);
  const theirLast = theirs[theirs.length - 1];
  let count = 0;
  spots.forEach((spot, index) => {
    const css = spot.css ?? [];
    const yields = css.length > 0 && theirLast && comesBefore(spot, theirLast);
    if (yields || css.some(({ sheet }) => !sheet)) count = index + 1;
  });
  return count;
}

/** Brings a root up to date, and touches nothing that is so already. */
function write(root: Root): void {
  const ours = contents.get(root);
  if (!ours) return;
  const spots = ours.spots.sort(inTreeOrder);
  const elementCount = countNeedingElements(root, spots);
  const sheets: CSSStyleSheet[] = [];
  spots.forEach((spot, index) => {
    const css = spot.css ?? [];
    if (index < elementCount && css.length > 0) {
      const texts = css.map(({ text }) => text);
      writeElement(spot, texts);
      return;
    }
    sheets.push(...css.flatMap(({ sheet }) => sheet ?? []));
    if (holdsPlace(spot)) writeElement(spot, []);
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

function leave(spot: Spot, root: Root): void {
  const spots = contents.get(root)?.spots;
  spots?.splice(spots.indexOf(spot), 1);
  write(root);
}

function join(spot: Spot, root: Root): void {
  const ours = contents.get(root) ?? { spots: [], sheets: [] };
  ours.spots.push(spot);
  contents.set(root, ours);
}

function move(spot: Spot, root: Root | undefined): void {
  const lastRoot = spot.root;
  spot.root = root;
  removeElement(spot);
  if (lastRoot) leave(spot, lastRoot);
  if (root) join(spot, root);
}

/** Shows these texts at the spot, in the root that its base is in now. Without texts, the spot is gone. */
export function show(spot: Spot, texts: string[] | undefined): void {
  const css = (texts ?? []).filter(Boolean).map(cssFor);
  const root = texts ? rootOf(spot.base) : undefined;
  const { root: lastRoot, css: lastCss = [] } = spot;
  const hasMoved = root !== lastRoot;
  if (!hasMoved && sameItems(css, lastCss)) return;

  spot.css = css;
  if (hasMoved) move(spot, root);
  if (root && css.some(({ countsChildren }) => countsChildren)) markCounted(root);
  const wasEmpty = lastCss.length === 0;
  if (wasEmpty && css.length === 0 && !holdsPlace(spot)) return;

  if (root) {
    if (hasMoved || wasEmpty) watch(spot);
    write(root);
  }
  const changedRoot = root ?? lastRoot;
  rereadVariables(changedRoot instanceof ShadowRoot ? changedRoot.host : undefined);
}
