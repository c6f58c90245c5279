import { isMap, type PlainMap } from '../../input/values';
import { BUTTON_OPTIONS } from '../config/options';
import type { ButtonKind } from '../config/options/kind';
import { DATA, ENTITY, FLAG, ICON, NUMBER, TEXT } from '../config/options/plain-kinds';
import type { Editing } from './editing';
import { renderField } from './field';
import { fieldOf } from './option-fields';

const ENTITY_ID = /^\w+\.\w+$/;

/** A variable has no declared type: its name and its value are all there is to go by. */
export function guessKind(name: string, value: unknown): ButtonKind {
  if (typeof value === 'boolean') return FLAG;
  if (typeof value === 'number') return NUMBER;
  if (typeof value === 'object' && value) return DATA;
  const text = String(value ?? '');
  if (text ? text.startsWith('mdi:') : name.endsWith('icon')) return ICON;
  const isNamedEntity = name.endsWith('entity') || name.endsWith('entity_id');
  return isNamedEntity && (!text || ENTITY_ID.test(text)) ? ENTITY : TEXT;
}

export const variablesOf = ({ variables }: PlainMap): PlainMap => (isMap(variables) ? variables : {});

export function renderVariables(editing: Editing) {
  // A list of maps has no place for a single name.
  if (Array.isArray(editing.config.variables))
    return renderField(editing, fieldOf('variables', BUTTON_OPTIONS.variables));

  const inherited = variablesOf(editing.inherited);
  const { variableSelectors } = editing.view;
  return Object.entries({ ...inherited, ...variablesOf(editing.config) }).map(([name, value]) => {
    // The first guess holds, so that a field does not change its kind under the user's fingers.
    const selector = variableSelectors.get(name) ?? guessKind(name, value).selector;
    variableSelectors.set(name, selector);
    // A variable that only the card has would lose its field if it were removed.
    const whenEmptied = name in inherited ? undefined : '';
    const fromForm = (next: unknown) => (next === '' || next === undefined ? whenEmptied : next);
    return renderField(editing, { path: ['variables', name], label: name, selector, fromForm });
  });
}
