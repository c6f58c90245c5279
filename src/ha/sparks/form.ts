// What `ha-form` takes, and how it lays out its fields.
import { asList, asText, isMap, own, setOwn, type PlainMap } from '../../input/values';
import { problemFrom, report } from '../../problems';
import type { HomeAssistant } from '../core/types';
import { showToast } from '../dialogs/toast';
import { loadForm } from '../editors/lazy';
import type { Styles } from './targets';

interface HaForm extends HTMLElement {
  hass?: HomeAssistant;
  schema: PlainMap[];
  /** It keeps this up to date as the user types. */
  data: PlainMap;
  reportValidity?(): boolean;
}

export function makeForm(): HaForm {
  loadForm().catch((error) =>
    report(problemFrom(error, { kind: 'hook', where: '<ha-form>', mend: 'Reload the page.' })),
  );
  return Object.assign(document.createElement('ha-form'), {
    schema: [],
    data: {},
    computeLabel: (field: PlainMap) => field.label ?? field.name,
    computeHelper: (field: PlainMap) => field.helper,
  });
}

/** A field with a condition may be out of sight, and is left to the form. */
const isRequiredText = ({ required, selector, visible, hidden }: PlainMap) =>
  required && isMap(selector) && 'text' in selector && visible === undefined && hidden === undefined;

/** Whether the form may be sent. If not, the user is shown why. */
export function isFilledIn(form: HaForm): boolean {
  if (form.reportValidity?.() === false) return false;
  // Older releases pass a required text that is empty.
  const empty = form.schema.filter(isRequiredText).find(({ name }) => (own(form.data, String(name)) ?? '') === '');
  if (empty) showToast({ message: `Fill in "${empty.label ?? empty.name}".` }, form);
  return !empty;
}

/** A key for each of the form's values, with its default if it has one. A group with a name is one value. */
export function formDefaults(schema: PlainMap[]): PlainMap {
  const defaults: PlainMap = {};
  for (const field of schema) {
    const name = asText(field.name);
    const ofGroup = field.schema ? formDefaults(asList(field.schema).filter(isMap)) : undefined;
    if (ofGroup && (field.flatten || !name)) Object.assign(defaults, ofGroup);
    else if (name) setOwn(defaults, name, ofGroup ?? field.default);
  }
  return defaults;
}

export const DENSITIES = ['spacious', 'reduced', 'dense'] as const;

const SPACING = {
  spacious: { field: 24, radio: undefined },
  reduced: { field: 16, radio: 8 },
  dense: { field: 8, radio: 4 },
};

/** For the form's shadow root. */
export const FIELD_GAP_CSS = ':host .root>:not([own-margin]):not(:last-child){margin-bottom:var(--field-gap)}';

export function densityStyles(density: (typeof DENSITIES)[number]): Styles {
  const { field, radio } = SPACING[density];
  const radioMargin = `var(--uix-form-radio-option-control-margin, ${radio}px 8px ${radio}px 12px)`;
  return {
    display: 'block',
    '--field-gap': `var(--uix-form-field-gap, ${field}px)`,
    '--ha-radio-option-control-margin': radio ? radioMargin : undefined,
  };
}
