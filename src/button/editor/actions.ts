import { nothing } from 'lit';
import type { HomeAssistant } from '../../ha/core/types';
import { isMap } from '../../input/values';
import { phrase, t } from '../../words';
import { BUTTON_OPTIONS } from '../config/options';
import { ACTION, ACTION_OPTIONS, ACTION_TYPES } from '../config/options/actions';
import { panel } from './controls';
import type { Editing } from './editing';
import { renderField } from './field';
import { firstPopupAction, OPEN_POPUP, opensPopup, renderPopupChoice } from './open-popup';
import { fieldsIn } from './option-fields';

const ALWAYS_SHOWN = ['tap_action', 'hold_action'];

const slotNames = () =>
  Object.entries(BUTTON_OPTIONS)
    .filter(([, { kind }]) => kind === ACTION)
    .map(([name]) => name);

/** Home Assistant has no words for the card's own types of action. */
const OWN_TYPES = new Map([
  [OPEN_POPUP, phrase('Open popup')],
  ['fire-dom-event', phrase('Browser Mod action')],
  ['javascript', 'JavaScript'],
  ['multi-actions', phrase('Several actions')],
  ['toast', phrase('Show a message')],
]);

const TYPES = ACTION_TYPES.filter((type) => type !== 'call-service').flatMap((type) =>
  type === 'navigate' ? [OPEN_POPUP, type] : type,
);

function withOwnWords(hass: HomeAssistant): HomeAssistant {
  const ownWord = (key: string) => {
    const word = OWN_TYPES.get(key.split('action-editor.actions.')[1] ?? '');
    return word && t(word);
  };
  return { ...hass, localize: (key, values) => ownWord(key) ?? hass.localize(key, values) };
}

/** Home Assistant's editor drops all other keys when the type changes. Those that any type takes are put back. */
function keepingSharedKeys(before: unknown, next: unknown): unknown {
  if (!isMap(next) || !isMap(before)) return next || undefined;
  const shared = [...fieldsIn(ACTION_OPTIONS, 'any'), ...fieldsIn(ACTION_OPTIONS, 'hold')].map(({ path }) => path[0]);
  return { ...next, ...Object.fromEntries(Object.entries(before).filter(([key]) => shared.includes(key))) };
}

const typeOf = (action: unknown) => (isMap(action) ? action.action : undefined);

/** What Home Assistant's action editor has no field for. */
function renderOwnFields(editing: Editing, slot: string, section: string) {
  return fieldsIn(ACTION_OPTIONS, section).map((field) =>
    renderField(editing, { ...field, path: [slot, ...field.path] }),
  );
}

/** The choice of a type, with Home Assistant's fields for it. */
function renderType(editing: Editing, slot: string, asPopup: boolean) {
  const action = editing.config[slot];
  const fromForm = (next: unknown) => {
    const wantsPopup = typeOf(next) === OPEN_POPUP;
    if (typeOf(next) === typeOf(action) && !asPopup) return next || undefined;
    editing.view.opensPopup.set(slot, wantsPopup);
    editing.refresh();
    if (!wantsPopup) return keepingSharedKeys(action, next);
    const first = firstPopupAction();
    return first && !opensPopup(action) ? keepingSharedKeys(action, first) : action;
  };
  const label = fieldsIn(BUTTON_OPTIONS, 'gestures').find(({ path }) => path[0] === slot)?.label;
  const toForm = (written: unknown) => (asPopup ? { action: OPEN_POPUP } : written);
  return renderField(
    { ...editing, hass: withOwnWords(editing.hass) },
    { path: [slot], label, selector: { ui_action: { actions: TYPES } }, toForm, fromForm },
  );
}

function renderSlot(editing: Editing, slot: string) {
  const action = editing.config[slot];
  const { showsCode } = editing.view;
  const asPopup = editing.view.opensPopup.get(slot) ?? opensPopup(action);
  const main = renderType(editing, slot, asPopup);
  if (showsCode.get(slot)) return [main];
  const choosePopup = (next: unknown) => editing.set([slot], keepingSharedKeys(action, next));
  const popupChoice = asPopup ? renderPopupChoice(editing, action, choosePopup) : undefined;
  if (!isMap(action)) return [main, popupChoice];

  const type = String(action.action);
  if (!showsCode.has(`${slot}.javascript`)) showsCode.set(`${slot}.javascript`, true);
  const sections = slot.endsWith('hold_action') ? ['any', 'hold'] : ['any'];
  const more = () => sections.map((section) => renderOwnFields(editing, slot, section));
  return [
    main,
    popupChoice ?? renderOwnFields(editing, slot, type),
    type === 'none' ? nothing : panel(editing, { id: slot, title: t('Confirmation, feedback and more') }, more),
  ];
}

export function renderActions(editing: Editing) {
  const { usedSlots } = editing.view;
  const slots = slotNames();
  // A slot stays where it was when the section opened, so that choosing an action does not move it away.
  for (const slot of slots) if (!usedSlots.has(slot)) usedSlots.set(slot, Boolean(editing.config[slot]));
  const inUse = slots.filter((slot) => ALWAYS_SHOWN.includes(slot) || editing.inherited[slot] || usedSlots.get(slot));
  const others = slots.filter((slot) => !inUse.includes(slot));
  return [
    inUse.map((slot) => renderSlot(editing, slot)),
    panel(editing, { id: 'gestures', title: t('Other gestures') }, () =>
      others.map((slot) => renderSlot(editing, slot)),
    ),
  ];
}
