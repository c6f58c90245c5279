import type { PlainMap } from '../../input/values';
import { cardHelpers } from '../dashboard/cards';
import { fire, listen } from './events';
import { currentHass, originFor } from './hass';
import type { HomeAssistant } from './types';

const RUN = Symbol();

type Ours = { [RUN]?: () => void };

const runConfirmed = ({ detail }: CustomEvent<Ours | undefined>) => detail?.[RUN]?.();

/** An action that Home Assistant hands back to us, once it has asked any confirmation that is added to it. */
export function afterConfirmation(run: () => void): PlainMap {
  // Adding the same listener again does nothing.
  listen(window, 'll-custom', runConfirmed, { capture: true });
  return { action: 'fire-dom-event', [RUN]: run };
}

let isMuted = false;

function mute(event: CustomEvent): void {
  if (isMuted && event.detail !== 'failure') event.stopImmediatePropagation();
}

/** Has Home Assistant perform a dashboard action. The action's own haptic replaces Home Assistant's, unless it fails. */
export function sendAction(card: HTMLElement, entity: unknown, action: PlainMap, isNested: boolean): void {
  const origin = originFor(card);
  const { haptic } = action;
  // An action that this one runs has its own say.
  isMuted = false;
  if (haptic && haptic !== 'none') fire(origin, 'haptic', haptic);
  if (haptic) listen(window, 'haptic', mute, { capture: true });
  isMuted = Boolean(haptic);
  // Chromium drops events that nest some forty deep, which would keep a runaway sequence short of its limit.
  const direct = isNested && !action.confirmation && (action as Ours)[RUN];
  if (direct) direct();
  else fire(origin, 'hass-action', { config: { entity, tap_action: action }, action: 'tap' });
  isMuted = false;
}

/** Null if the user cancels. */
export async function askSecret(origin: HTMLElement, kind: 'pin' | 'password'): Promise<string | null> {
  const helpers = await cardHelpers();
  if (kind === 'pin') return helpers.showEnterCodeDialog(originFor(origin), { codeFormat: 'number' });
  const title = currentHass()?.localize('ui.login-form.password') || 'Password';
  return helpers.showPromptDialog(originFor(origin), { title, inputLabel: title, inputType: 'password' });
}

export const actionLabel = ({ localize }: HomeAssistant, type: string): string =>
  localize(`ui.panel.lovelace.editor.action-editor.actions.${type.replace('call-service', 'perform-action')}`) ||
  type.replace(/-/g, ' ');
