// One field of the editor: a selector, or a code editor for a template, and the button that switches between them.
import { html, nothing, type TemplateResult } from 'lit';
import { asNumber, type PlainMap } from '../../input/values';
import { t } from '../../words';
import { mayBeTemplate } from '../config/brackets';
import { YAML_FIELD } from '../config/options/plain-kinds';
import { codeEditor, iconButton, labelOf, selectorForm } from './controls';
import type { Editing } from './editing';
import { valueAt, type Path } from './paths';

export interface Field {
  path: Path;
  selector: PlainMap;
  label?: string;
  /** The value that holds while the field is empty, if it is not at the same path of the templates. Null for none. */
  inherited?: unknown;
  /** What the card does if nothing sets the field. */
  fallback?: unknown;
  /** Set where the card takes no template. */
  literal?: boolean;
  /** Stands for the field while its path changes. */
  id?: string;
  toForm?(value: unknown): unknown;
  /** Gives what to write. Without it, an emptied field is removed. */
  fromForm?(value: unknown): unknown;
}

/** A field, with what is known of it now. */
interface Shown {
  field: Field;
  label: string;
  value: unknown;
  inherited: unknown;
  write(value: unknown): void;
}

const LONGEST_HINT = 80;

const isCode = (value: unknown) => typeof value === 'string' && (mayBeTemplate(value) || value.includes('\n'));

const isStructured = (value: unknown) => typeof value === 'object' && value !== null;

function brief(value: unknown): string {
  const text = (isStructured(value) ? JSON.stringify(value) : String(value)).replace(/\s+/g, ' ');
  return text.length > LONGEST_HINT ? `${text.slice(0, LONGEST_HINT)}…` : text;
}

/** A number field would show a duration such as `5s` as empty. */
const needsCode = (value: unknown, selector: PlainMap) =>
  isCode(value) || ('number' in selector && typeof value === 'string' && asNumber(value) === undefined);

/** Whether the selector can show a value of this shape. */
function fits(value: unknown, selector: PlainMap): boolean {
  if ('ui_action' in selector) return value === undefined || isStructured(value);
  const takesStructure = 'object' in selector || valueAt(selector, ['select', 'multiple']) === true;
  return takesStructure || !isStructured(value);
}

const inheritedHint = ({ value, inherited }: Shown) =>
  value === undefined && inherited !== undefined ? brief(inherited) : undefined;

function codeInput({ hass }: Editing, shown: Shown): TemplateResult {
  const placeholder = inheritedHint(shown) ?? '[[[ return … ]]]';
  return codeEditor(hass, { label: shown.label, text: String(shown.value ?? ''), placeholder }, shown.write);
}

/** What holds while the field is empty, if its selector can show that. */
function placeholderOf({ field, inherited }: Shown): unknown {
  const standing = inherited ?? field.fallback;
  const canShow = isCode(standing) ? 'text' in field.selector : !isStructured(standing);
  return canShow ? standing : undefined;
}

function selectorInput({ hass }: Editing, shown: Shown, asYaml: boolean): TemplateResult {
  const { field, label, value, write } = shown;
  const hint = inheritedHint(shown);
  const helper = hint === undefined ? undefined : t('From a template: {value}', { value: hint });
  if (asYaml) return selectorForm(hass, { selector: YAML_FIELD, label, helper }, value, write);
  const schema = { selector: field.selector, label, helper, default: placeholderOf(shown) };
  return selectorForm(hass, schema, field.toForm ? field.toForm(value) : value, write);
}

const removingEmpty = (value: unknown) => (value === '' || value === null ? undefined : value);

export function renderField(editing: Editing, field: Field, extra?: TemplateResult): TemplateResult {
  const { path, id = path.join('.'), label = labelOf(editing.hass, path[path.length - 1]) } = field;
  const { inherited = valueAt(editing.inherited, path), fromForm = removingEmpty } = field;
  const value = valueAt(editing.config, path) ?? undefined;
  const write = (next: unknown) => editing.set(path, fromForm(next));
  const shown: Shown = { field, label, value, inherited: inherited ?? undefined, write };

  const { showsCode } = editing.view;
  // The mode holds while the text is typed, also when it is no template for a moment.
  if (!showsCode.has(id) && needsCode(value, field.selector)) showsCode.set(id, true);
  const asCode = showsCode.get(id) ?? false;
  const input =
    asCode && !isStructured(value)
      ? codeInput(editing, shown)
      : selectorInput(editing, shown, asCode || !fits(value, field.selector));

  const switchMode = () => {
    showsCode.set(id, !asCode);
    editing.refresh();
  };
  const modeButton = asCode
    ? iconButton('form-textbox', t('{label}: simple field', { label }), switchMode)
    : iconButton('code-braces', t('{label}: code editor', { label }), switchMode);
  return html`<div class="field" data-path=${id}>${input}${field.literal ? nothing : modeButton}${extra}</div>`;
}
