import { nothing } from 'lit';
import type { HomeAssistant } from '../../ha/core/types';
import { isMap } from '../../input/values';
import { BUTTON_OPTIONS } from '../config/options';
import { ACTION, ACTION_OPTIONS } from '../config/options/actions';
import { labelOf, panel } from './controls';
import type { Editing } from './editing';
import { renderField } from './field';
import { fieldsIn } from './option-fields';

const ALWAYS_SHOWN = ['tap_action', 'hold_action'];

const slotNames = () =>
  Object.entries(BUTTON_OPTIONS)
    .filter(([, { kind }]) => kind === ACTION)
    .map(([name]) => name);

/** Home Assistant has no words for the card's own types of action. */
function withOwnWords(hass: HomeAssistant): HomeAssistant {
  const ownWord = (key: string) => (key.includes('action-editor.actions.') ? labelOf(hass, key.split('.').pop()) : '');
  return { ...hass, localize: (key, values) => hass.localize(key, values) || ownWord(key) };
}

/** Home Assistant's editor drops all other keys when the type changes. Those that any type takes are put back. */
function keepingSharedKeys(before: unknown, next: unknown): unknown {
  if (!isMap(next) || !isMap(before) || next.action === before.action) return next || undefined;
  const shared = [...fieldsIn(ACTION_OPTIONS, 'any'), ...fieldsIn(ACTION_OPTIONS, 'hold')].map(({ path }) => path[0]);
  return { ...next, ...Object.fromEntries(Object.entries(before).filter(([key]) => shared.includes(key))) };
}

/** What Home Assistant's action editor has no field for. */
function renderOwnFields(editing: Editing, slot: string, section: string) {
  return fieldsIn(ACTION_OPTIONS, section).map((field) =>
    renderField(editing, { ...field, path: [slot, ...field.path] }),
  );
}

function renderSlot(editing: Editing, slot: string) {
  const action = editing.config[slot];
  const label = fieldsIn(BUTTON_OPTIONS, 'gestures').find(({ path }) => path[0] === slot)?.label;
  const main = renderField(
    { ...editing, hass: withOwnWords(editing.hass) },
    { path: [slot], label, selector: ACTION.selector, fromForm: (next) => keepingSharedKeys(action, next) },
  );
  const { showsCode } = editing.view;
  if (!isMap(action) || showsCode.get(slot)) return [main];

  const type = String(action.action);
  if (!showsCode.has(`${slot}.javascript`)) showsCode.set(`${slot}.javascript`, true);
  const sections = slot.endsWith('hold_action') ? ['any', 'hold'] : ['any'];
  const more = () => sections.map((section) => renderOwnFields(editing, slot, section));
  return [
    main,
    renderOwnFields(editing, slot, type),
    type === 'none' ? nothing : panel(editing, { id: slot, title: 'Confirmation, feedback and more' }, more),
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
    panel(editing, { id: 'gestures', title: 'Other gestures' }, () => others.map((slot) => renderSlot(editing, slot))),
  ];
}
