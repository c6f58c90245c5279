import { isMap, own, type PlainMap } from '../../input/values';
import { ACTIONS } from '../config/normalise';
import { ACTION_SLOTS } from '../config/types';
import { labelOf, panel, renderField, select, type Editing } from './field';
import { valueAt } from './paths';
import { ENTITY, FLAG, NUMBER, TEXT, YAML } from './selectors';

type Extras = Record<string, PlainMap>;

/** What Home Assistant's action editor has no field for. */
const OF_KIND: Record<string, Extras> = {
  toggle: { entity: ENTITY },
  javascript: { javascript: TEXT },
  toast: { 'toast.message': TEXT, 'toast.duration': NUMBER, 'toast.dismissable': FLAG },
  'multi-actions': { actions: YAML },
  'fire-dom-event': { browser_mod: YAML },
};

const OF_ANY: Extras = {
  'confirmation.text': TEXT,
  'protect.pin': TEXT,
  haptic: select(['success', 'warning', 'failure', 'light', 'medium', 'heavy', 'selection', 'none']),
  sound: TEXT,
};

const OF_HOLD: Extras = { repeat: NUMBER, repeat_limit: NUMBER };

const KEPT_ACROSS_KINDS = ['confirmation', 'protect', 'haptic', 'sound', ...Object.keys(OF_HOLD)];

function renderSlot(editing: Editing, slot: string) {
  const action = editing.config[slot];
  const kind = isMap(action) ? String(action.action) : '';
  const { hass } = editing;
  // Home Assistant has no words for the card's own kinds of action.
  const localize: typeof hass.localize = (key, values) =>
    hass.localize(key, values) || (key.includes('action-editor.actions.') ? labelOf(hass, key.split('.').pop()) : '');
  const fromForm = (next: unknown) => {
    if (!isMap(next) || !isMap(action) || next.action === action.action) return next || undefined;
    return {
      ...next,
      ...Object.fromEntries(Object.entries(action).filter(([key]) => KEPT_ACROSS_KINDS.includes(key))),
    };
  };
  const extras = (fields: Extras = {}) =>
    Object.entries(fields).map(([name, selector]) => {
      if (name === 'javascript' && !editing.view.has(`${slot}.${name}`)) editing.view.set(`${slot}.${name}`, true);
      return renderField(editing, {
        path: [slot, ...name.split('.')],
        selector,
        label: labelOf(hass, name.replace('.', ' ')),
      });
    });
  const selector = { ui_action: { actions: ACTIONS.filter((name) => name !== 'call-service') } };
  const options = () => extras({ ...OF_ANY, ...(slot.endsWith('hold_action') && OF_HOLD) });
  return [
    renderField({ ...editing, hass: { ...hass, localize } }, { path: [slot], selector, fromForm }),
    editing.view.get(slot) ? '' : extras(own(OF_KIND, kind)),
    kind && kind !== 'none' && !editing.view.get(slot)
      ? panel(editing, slot, 'Confirmation, feedback and more', options)
      : '',
  ];
}

export function renderActions(editing: Editing) {
  const inUse = (slot: string) =>
    /^(tap|hold)/.test(slot) || valueAt(editing.inherited, [slot]) || editing.view.get(`used:${slot}`);
  // A slot stays where it was when the section opened, so that choosing an action does not move it away.
  for (const slot of ACTION_SLOTS) {
    if (!editing.view.has(`used:${slot}`)) editing.view.set(`used:${slot}`, editing.config[slot]);
  }
  const slots = (used: boolean) =>
    ACTION_SLOTS.filter((slot) => Boolean(inUse(slot)) === used).map((slot) => renderSlot(editing, slot));
  return [slots(true), panel(editing, 'gestures', 'Other gestures', () => slots(false))];
}
