// The ten `*_action` options: which of them are in use, and the listeners that run them.
import { domainOf } from '../../ha/core/entity-state';
import { listen } from '../../ha/core/events';
import { asNumber, isMap, type PlainMap } from '../../input/values';
import { ProblemError } from '../../problems';
import type { Button } from '../button';
import { readAction } from '../config/normalise';
import { NO_ACTION } from '../config/resolve';
import { ACTION_SLOTS, GESTURES, type Gesture } from '../config/types';
import { cardName } from '../script/errors';
import { dataOf, durationOf, textOf } from '../script/values';
import { bindGestures, FOR_RIPPLE, type Wanted } from './gestures';
import { actionType, runAction } from './run';

type Prefix = '' | 'icon_';

/** The type of the action behind each gesture that has one. */
export type Gestures = Wanted & { [gesture in Gesture]?: string };

const TOGGLES = /^(fan|input_boolean|light|switch|group|automation|humidifier)$/;
const TOGGLE = { action: 'toggle' };
const MORE_INFO = { action: 'more-info' };
const POINTER_EVENTS = ['click', 'mousedown', 'mouseup', 'touchstart', 'touchend', 'touchcancel'];

export function gesturesOf(button: Button, prefix: Prefix): Gestures | undefined {
  const { config, scope } = button;
  let gestures: Gestures | undefined;
  for (let index = 0; index < GESTURES.length; index++) {
    const written = config[ACTION_SLOTS[prefix ? index + GESTURES.length : index] as string];
    if (!written || written === NO_ACTION) continue;
    const gesture = GESTURES[index] as Gesture;
    const action = isMap(written) ? written : readAction(scope.evaluate(written));
    const type = isMap(action) && actionType(textOf(button, action.action));
    if (!type) continue;
    gestures ??= { keyboard: !config.disable_kbd };
    gestures[gesture] = type;
    if (gesture === 'hold' && action.repeat) {
      gestures.repeat = durationOf(button, `${prefix}hold_action.repeat`, action.repeat);
      gestures.repeatLimit = asNumber(dataOf(button, action.repeat_limit));
    }
  }
  return gestures;
}

function defaultTap(entity: string | undefined): PlainMap {
  if (!entity) return NO_ACTION;
  if (domainOf(entity) === 'input_button')
    return { action: 'call-service', service: 'input_button.press', target: { entity_id: entity } };
  return TOGGLES.test(domainOf(entity)) ? TOGGLE : MORE_INFO;
}

/** Gives the card its default tap, and refuses gestures that cannot be told apart. */
export function settleSlots(button: Button, hasDefaultTap: boolean): void {
  const { config } = button;
  if (hasDefaultTap && config.tap_action) config.tap_action = NO_ACTION;
  let momentary = false;
  for (const prefix of ['icon_', ''] as const) {
    const used = prefix
      ? config.icon_press_action !== NO_ACTION || config.icon_release_action !== NO_ACTION
      : config.press_action !== NO_ACTION || config.release_action !== NO_ACTION;
    const { tap, hold, double_tap, press, release } = (used && gesturesOf(button, prefix)) || {};
    momentary = Boolean(press || release);
    if (momentary && (tap || hold || double_tap)) {
      const what = 'Press and release cannot be combined with tap, hold or double tap.';
      throw new ProblemError({
        kind: 'config',
        where: `${cardName(button)}, ${prefix}press_action`,
        what,
        mend: 'Set the others to "none".',
      });
    }
  }
  if (hasDefaultTap) config.tap_action = momentary ? NO_ACTION : defaultTap(config.entity);
}

const runSlot = (button: Button, prefix: Prefix, { detail }: CustomEvent) =>
  runAction(button, button.config[`${prefix}${detail?.action}_action`]);

export function bindCard(card: HTMLElement, button: Button): void {
  bindGestures(card, () => button.controls?.cardGestures);
  card.addEventListener('action', (event) => runSlot(button, '', event as CustomEvent));
}

/** Input on this element never reaches the card, but goes on to what holds the card, such as a swiper. */
export function keepInputInside(element: HTMLElement, button: Button, applies = (): unknown => true): void {
  const divert = (event: Event) => {
    const { type } = event;
    if (!applies()) return;
    event.stopPropagation();
    if (type === 'action') return;
    button.element.parentElement?.dispatchEvent(new (event.constructor as typeof Event)(type, event));
    // The card's ripple has seen the pointer go down, and waits for the end.
    button.root.getElementById('card')?.dispatchEvent(new CustomEvent(type, { detail: FOR_RIPPLE }));
  };
  for (const type of [...POINTER_EVENTS, 'action']) element.addEventListener(type, divert, { passive: true });
}

function fitRippleToIcon(icon: HTMLElement, button: Button, fitted: boolean): void {
  const ripple = button.root.querySelector<HTMLElement>('#card > ha-ripple');
  if (!ripple?.parentElement || !ripple.toggleAttribute('icon', fitted)) return;
  const inner = icon.getBoundingClientRect();
  const outer = ripple.parentElement.getBoundingClientRect();
  const padding = parseFloat(
    getComputedStyle(icon).getPropertyValue('--button-card-ripple-icon-inset-padding') || '12',
  );
  const gaps = [inner.top - outer.top, outer.right - inner.right, outer.bottom - inner.bottom, inner.left - outer.left];
  ripple.style.setProperty('--icon-inset', gaps.map((gap) => `${Math.max(0, gap - padding)}px`).join(' '));
}

export function bindIcon(icon: HTMLElement, button: Button): void {
  const gestures = () => button.controls?.iconGestures;
  bindGestures(icon, gestures);
  keepInputInside(icon, button, gestures);
  listen<CustomEvent>(icon, 'action', (event) => runSlot(button, 'icon_', event));
  listen(icon, 'pointerenter', () => fitRippleToIcon(icon, button, Boolean(gestures())));
  listen(icon, 'pointerleave', () => fitRippleToIcon(icon, button, false));
}
