// Sends the events that a browser sends for a mouse, a finger or a key, to whatever lies under the pointer.
import type { Gesture } from '../scene';
import { allows } from './allowances';
import { advance, nextTask } from './clock';
import { allBelow, elementAt, lineOf } from './tree';

interface Point {
  clientX: number;
  clientY: number;
}

const TAP_MS = 60;
const HOLD_MS = 1150;
/** Long enough for a card to be sure that no second tap is coming. */
const AFTER_MS = 400;
/** A browser keeps smaller movements of a finger to itself, and takes larger ones as the start of a scroll. */
const TOUCH_SLOP_PX = 15;
const EVERYWHERE = { bubbles: true, composed: true, cancelable: true, view: window };

/** False if a listener prevented the default. */
async function send(target: Element | undefined, event: Event): Promise<boolean> {
  const allowed = target?.dispatchEvent(event) ?? true;
  await nextTask();
  return allowed;
}

const under = ({ clientX, clientY }: Point) => elementAt(clientX, clientY);

const pointerEvent = (type: string, init: PointerEventInit) =>
  new PointerEvent(type, { ...EVERYWHERE, pointerId: 1, pointerType: 'mouse', isPrimary: true, ...init });

async function sendMouse(target: Element | undefined, type: string, init: MouseEventInit): Promise<void> {
  await send(target, pointerEvent(`pointer${type}`, init));
  await send(target, new MouseEvent(`mouse${type}`, { ...EVERYWHERE, ...init }));
}

async function cross(from: Element | undefined, to: Element | undefined, point: Point): Promise<void> {
  if (from === to) return;
  const [left, entered] = [lineOf(from), lineOf(to)];
  const alone = { ...point, bubbles: false, composed: false };
  await sendMouse(from, 'out', { ...point, relatedTarget: to });
  for (const element of left) if (!entered.includes(element)) await sendMouse(element, 'leave', alone);
  await sendMouse(to, 'over', { ...point, relatedTarget: from });
  for (const element of entered.reverse()) if (!left.includes(element)) await sendMouse(element, 'enter', alone);
}

async function click(start: Point, end: Point, ms: number, detail: number, cell: Element): Promise<void> {
  const pressed = under(start);
  await sendMouse(pressed, 'down', { ...start, buttons: 1, detail });
  await advance(TAP_MS / 2);
  if (end.clientX !== start.clientX) {
    await cross(pressed, under(end), end);
    await sendMouse(under(end), 'move', { ...end, buttons: 1 });
  }
  await advance(ms - TAP_MS / 2);
  const released = under(end);
  await sendMouse(released, 'up', { ...end, detail });
  const common = lineOf(pressed).find((element) => lineOf(released).includes(element));
  await send(allows(cell, 'a click ends where it began') ? pressed : common, pointerEvent('click', { ...end, detail }));
}

async function touch(start: Point, end: Point, ms: number, detail: number): Promise<void> {
  const target = under(start);
  if (!target) return;
  const finger = (type: string, point: Point) => send(target, pointerEvent(type, { ...point, pointerType: 'touch' }));
  const sendTouch = (type: string, point: Point) => {
    const changedTouches = [new Touch({ identifier: 1, target, ...point })];
    const touches = type === 'touchend' ? [] : changedTouches;
    return send(target, new TouchEvent(type, { ...EVERYWHERE, touches, targetTouches: touches, changedTouches }));
  };
  const scrolls = end.clientX - start.clientX > TOUCH_SLOP_PX;
  await finger('pointerdown', start);
  await sendTouch('touchstart', start);
  await advance(TAP_MS / 2);
  if (scrolls) {
    await sendTouch('touchmove', end);
    await finger('pointercancel', end);
  }
  await advance(ms - TAP_MS / 2);
  if (!scrolls) await finger('pointerup', end);
  if (!(await sendTouch('touchend', end)) || scrolls || ms > TAP_MS) return;
  // A short touch that nobody claimed is repeated as a click.
  const clicked = under(start);
  for (const type of ['mousedown', 'mouseup', 'click'])
    clicked?.dispatchEvent(new MouseEvent(type, { ...EVERYWHERE, ...start, detail }));
}

function partOf(cell: Element, on: Gesture['on']): Element | null | undefined {
  const buttons = allBelow(cell).filter((element) => element.localName === 'button-card');
  return buttons[on === 'nested card' ? 1 : 0]?.shadowRoot?.getElementById(on === 'icon' ? 'icon' : 'card');
}

/** The middle of an icon; near the left edge of a card, where its icon seldom is. */
function pointOn(part: Element, on: Gesture['on']): Point {
  const { x, y, width, height } = part.getBoundingClientRect();
  const inset = on === 'icon' ? width / 2 : Math.min(width / 2, 12);
  return { clientX: Math.round(x + inset), clientY: Math.round(y + height / 2) };
}

/** How long the gesture takes, whether or not a cell has the part that it is meant for. */
export function durationOf(gesture: Gesture): number {
  const times = { tap: TAP_MS, 'double tap': 3 * TAP_MS, hold: HOLD_MS, hover: HOLD_MS, 'press Enter': TAP_MS };
  return times[gesture.do] + AFTER_MS;
}

export async function perform(gesture: Gesture, cell: Element): Promise<void> {
  const part = partOf(cell, gesture.on);
  if (!part || (gesture.do === 'press Enter' && allows(cell, 'no keys'))) return;
  const start = pointOn(part, gesture.on);
  const end = { ...start, clientX: start.clientX + (gesture.drift ?? 0) };
  if (!lineOf(under(start)).includes(cell)) return;
  // button-card remembers the last hold for the whole page, which would let one cell's gesture spill into the next.
  Object.assign(document.querySelector('button-card-action-handler') ?? {}, { held: false });
  const press: typeof click = gesture.finger ? touch : click;
  if (gesture.do === 'press Enter') {
    await send(part, new KeyboardEvent('keydown', { ...EVERYWHERE, key: 'Enter' }));
    await advance(TAP_MS);
    await send(part, new KeyboardEvent('keyup', { ...EVERYWHERE, key: 'Enter' }));
    return advance(AFTER_MS);
  }
  if (!gesture.finger) await cross(cell, under(start), start);
  if (gesture.do === 'hover') await advance(HOLD_MS);
  else await press(start, end, gesture.do === 'hold' ? HOLD_MS : TAP_MS, 1, cell);
  if (gesture.do === 'double tap') {
    await advance(TAP_MS);
    await press(end, end, TAP_MS, 2, cell);
  }
  await advance(AFTER_MS);
  if (!gesture.finger) await cross(under(end), cell, end);
}
