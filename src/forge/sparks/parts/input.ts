// Taps on what a spark has added: they run its actions, and never reach the card.
import { isActivationKey } from '../../../button/gestures/recognise';
import type { ActionEvent, Gestures, Input } from '../../../button/gestures/types';
import { sendAction } from '../../../ha/core/actions';
import { listen } from '../../../ha/core/events';
import { text } from '../../../input/kinds';
import type { ConfigOf, OptionTable } from '../../../input/option-table';
import { asText, type PlainMap } from '../../../input/values';
import { anyMap } from './kinds';

export const ACTION_OPTIONS = {
  entity: { kind: text },
  tap_action: { kind: anyMap },
  hold_action: { kind: anyMap },
  double_tap_action: { kind: anyMap },
} satisfies OptionTable;

export type Actions = ConfigOf<typeof ACTION_OPTIONS>;

export const TAP_GESTURES = ['tap', 'hold', 'double_tap'] as const;

const typeOf = (action: PlainMap | undefined) =>
  action && action.action !== 'none' ? (asText(action.action) ?? 'default') : undefined;

export const gesturesOf = (actions: Actions): Gestures => ({
  tap: typeOf(actions.tap_action),
  hold: typeOf(actions.hold_action),
  double_tap: typeOf(actions.double_tap_action),
});

/** Runs the action for each gesture that is recognised on the element. */
export function runActionsOn(element: HTMLElement, currentActions: () => Actions): void {
  listen<ActionEvent>(element, 'action', ({ detail }) => {
    const actions = currentActions();
    const gesture = TAP_GESTURES.find((each) => each === detail?.action);
    const action = gesture && actions[`${gesture}_action`];
    if (action) sendAction(element, actions.entity, action, false);
  });
}

/** All that a card makes a tap or a hold of. */
const INPUT_EVENTS = ['click', 'mousedown', 'touchstart', 'touchend', 'touchcancel', 'keydown', 'action'];

export function keepInputFromCard(element: HTMLElement): void {
  const stop = (event: Input) => {
    if (event.type !== 'keydown' || isActivationKey(event)) event.stopPropagation();
  };
  for (const type of INPUT_EVENTS) listen(element, type, stop, { passive: true });
}
