// The option `editor_fields`, by which a template says what the editor asks for first.
import { hasOwn, isMap, own, type PlainMap } from '../../input/values';
import { t } from '../../words';
import { mayBeTemplate } from '../config/brackets';
import { BUTTON_OPTIONS } from '../config/options';
import type { ButtonOption } from '../config/options/kind';
import type { Editing } from './editing';
import { renderField, type Field } from './field';
import { COLOUR_CONVERSION, fieldOf } from './option-fields';
import { valueAt } from './paths';
import { guessKind, variablesOf } from './variables';

/** A name is that of a variable if the templates have one, and else that of an option. */
function plainField({ inherited }: Editing, name: string): Field {
  const option: ButtonOption | undefined = own(BUTTON_OPTIONS, name);
  const variables = variablesOf(inherited);
  if (option && !hasOwn(variables, name)) return fieldOf(name, option);
  return { path: ['variables', name], label: name, selector: guessKind(name, own(variables, name)).selector };
}

function askedField(editing: Editing, name: string, { label, selector }: PlainMap): Field {
  const field = { ...plainField(editing, name), literal: true };
  if (typeof label === 'string') field.label = t(label);
  if (isMap(selector)) field.selector = selector;
  const inherited = valueAt(editing.inherited, field.path);
  // A template's code tells a newcomer nothing.
  if (typeof inherited === 'string' && (mayBeTemplate(inherited) || inherited.startsWith('var(')))
    field.inherited = null;
  return 'ui_color' in field.selector ? { ...field, ...COLOUR_CONVERSION } : field;
}

/** Undefined if the card's templates ask for nothing. */
export function renderAskedFields(editing: Editing) {
  const asked = editing.inherited.editor_fields;
  if (!isMap(asked)) return undefined;
  // A list of maps has no place for a single name.
  const canWrite = ({ path }: Field) => path[0] !== 'variables' || !Array.isArray(editing.config.variables);
  return Object.entries({ entity: {}, ...asked })
    .map(([name, wishes]) => askedField(editing, name, isMap(wishes) ? wishes : {}))
    .filter(canWrite)
    .map((field) => renderField(editing, field));
}
