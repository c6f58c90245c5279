// A layer over the whole of a target, with an icon in it.
import { hostOf, type Base } from '../../../ha/core/tree';
import type { Styles } from '../../../ha/sparks/targets';
import { shadowOf } from '../../../ha/styling/late-roots';
import type { OptionTable } from '../../../input/option-table';
import type { Edits } from '../edits';
import type { Place } from '../spark';
import { fields, length } from './kinds';

export const COVER: Styles = { position: 'absolute', inset: '0' };

const SIDE_OPTIONS = {
  top: { kind: length },
  bottom: { kind: length },
  left: { kind: length },
  right: { kind: length },
} satisfies OptionTable;

export const ICON_OPTIONS = {
  icon_size: { kind: length },
  icon_position: { kind: fields(SIDE_OPTIONS) },
} satisfies OptionTable;

/** Asked once, as the answer costs a pass over the page's styles, and as our own edit changes it. */
const ownPositions = new WeakMap<Element, string>();

/** Makes what is positioned inside the element relative to it. */
export function makeAnchor(element: HTMLElement, edits: Edits): void {
  const known = ownPositions.get(element);
  const position = known || getComputedStyle(element).position;
  ownPositions.set(element, position);
  // An element has no styles until its parent has drawn a slot for it, which will be before the next frame.
  if (known === undefined && !position) requestAnimationFrame(edits.retry);
  if (position === 'static') edits.style(element, { position: 'relative' });
}

/** Lit clears what follows its content in a shadow root, so there ours goes first. */
function insertInside(child: HTMLElement, parent: Base, edits: Edits): void {
  makeAnchor(hostOf(parent), edits);
  edits.insert(child, parent, parent instanceof ShadowRoot ? () => parent.prepend(child) : undefined);
}

/** An element that has no slot for it would not show the overlay, which so goes into its shadow root. */
export function insertOverlay(overlay: HTMLElement, { target, edits }: Place): void {
  const root = target instanceof Element ? shadowOf(target, edits.retry) : null;
  if (root) edits.watch(root, { childList: true, subtree: true });
  insertInside(overlay, root && !root.querySelector('slot:not([name])') ? root : target, edits);
}
