import type { PlainMap } from '../../input/values';
import { cardHelpers } from '../dashboard/cards';
import { fire, listen } from './events';
import { currentHass, originFor } from './hass';
import type { HomeAssistant } from './types';

const RUN = Symbol();

interface Action extends PlainMap {
  /** Set on an action that we perform ourselves. */
  [RUN]?: () => void;
}

function runConfirmed(event: CustomEvent<Action | undefined>): void {
  event.detail?.[RUN]?.();
}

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
export function sendAction(card: HTMLElement, entity: unknown, action: Action, isNested: boolean): void {
  const origin = originFor(card);
  const { haptic } = action;
  // An action that this one runs has its own say.
  isMuted = false;
  if (haptic && haptic !== 'none') fire(origin, 'haptic', haptic);
  if (haptic) listen(window, 'haptic', mute, { capture: true });
  isMuted = Boolean(haptic);
  // Chromium drops events that nest some forty deep, which would keep a runaway sequence short of its limit.
  const runOurselves = action[RUN];
  if (runOurselves && isNested && !action.confirmation) runOurselves();
  else fire(origin, 'hass-action', { config: { entity, tap_action: action }, action: 'tap' });
  isMuted = false;
}

interface CodeDialogTexts {
  title?: string;
  submit_text?: string;
  cancel_text?: string;
}

/** A `pin` gets the number pad, and a `code` the same dialog with a text field. Null if the user cancels. */
export async function askSecret(
  origin: HTMLElement,
  kind: 'pin' | 'code' | 'password',
  texts: CodeDialogTexts = {},
): Promise<string | null> {
  const helpers = await cardHelpers();
  if (kind !== 'password') {
    return helpers.showEnterCodeDialog(originFor(origin), {
      codeFormat: kind === 'pin' ? 'number' : 'text',
      title: texts.title,
      submitText: texts.submit_text,
      cancelText: texts.cancel_text,
    });
  }
  const title = currentHass()?.localize('ui.login-form.password') || 'Password';
  return helpers.showPromptDialog(originFor(origin), { title, inputLabel: title, inputType: 'password' });
}

/** Without a title or a text, Home Assistant asks in its own words. */
export async function askConfirmation(
  origin: HTMLElement,
  question: { title?: string; text?: string },
): Promise<boolean> {
  const helpers = await cardHelpers();
  return helpers.showConfirmationDialog(originFor(origin), { ...question });
}

export function actionLabel({ localize }: HomeAssistant, type: string): string {
  const todaysName = type.replace('call-service', 'perform-action');
  return localize(`ui.panel.lovelace.editor.action-editor.actions.${todaysName}`) || type.replaceAll('-', ' ');
}
