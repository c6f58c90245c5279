import { html, type TemplateResult } from 'lit';
import type { HomeAssistant } from '../../ha/core/types';
import { asNumber, type PlainMap } from '../../input/values';
import { valueAt, type Path } from './paths';

/** What the parts of the editor share. */
export interface Editing {
  hass: HomeAssistant;
  config: PlainMap;
  /** What the card's templates give it. */
  inherited: PlainMap;
  set(path: Path, value: unknown): void;
  /** What the user has opened, switched to code or half filled in. None of it is saved. */
  view: Map<string, unknown>;
  setView(key: string, value: unknown): void;
}

export interface Field {
  path: Path;
  selector: PlainMap;
  label?: string;
  /** The value that holds while the field is empty, if it is not at the same path of the templates. */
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

export const select = (options: readonly unknown[], more?: object): PlainMap => ({
  select: { options, mode: 'dropdown', ...more },
});

export function labelOf({ localize }: HomeAssistant, key: string | number | undefined): string {
  const known = ['generic', 'tile'].map((card) => localize(`ui.panel.lovelace.editor.card.${card}.${key}`));
  const words = String(key)
    .replace(/_action$/, ' behavior')
    .replace(/[_-]/g, ' ');
  return known[0] || known[1] || words.charAt(0).toUpperCase() + words.slice(1);
}

export const isCode = (value: unknown): boolean => typeof value === 'string' && /\[\[\[|\{[{%]|\n/.test(value);

const isStructured = (value: unknown) => typeof value === 'object' && value !== null;

const brief = (value: unknown) =>
  (isStructured(value) ? JSON.stringify(value) : String(value)).replace(/\s+/g, ' ').replace(/^(.{80}).+/, '$1…');

export const iconButton = (icon: string, label: string, onClick: () => void): TemplateResult =>
  html`<ha-icon-button .label=${label} @click=${onClick}><ha-icon .icon=${`mdi:${icon}`}></ha-icon></ha-icon-button>`;

/** One of Home Assistant's selectors, in a form of its own. */
export function selectorForm(
  hass: HomeAssistant,
  schema: PlainMap,
  value: unknown,
  onChange: (value: unknown) => void,
): TemplateResult {
  const changed = (event: CustomEvent<{ value: PlainMap }>) => {
    event.stopPropagation();
    onChange(event.detail.value.field);
  };
  return html`<ha-form
    .hass=${hass}
    .schema=${[{ name: 'field', ...schema }]}
    .data=${{ field: value }}
    .computeLabel=${() => schema.label}
    .computeHelper=${() => schema.helper}
    @value-changed=${changed}
  ></ha-form>`;
}

export function renderField(editing: Editing, field: Field, extra?: TemplateResult): TemplateResult {
  const { path, id = path.join('.'), label = labelOf(editing.hass, path[path.length - 1]) } = field;
  const { inherited = valueAt(editing.inherited, path), toForm = (same: unknown) => same } = field;
  const value = valueAt(editing.config, path) ?? undefined;
  const inheriting = value === undefined && inherited !== undefined && inherited !== null;
  const helper = inheriting ? `From a template: ${brief(inherited)}` : undefined;
  const write = (next: unknown) =>
    editing.set(path, field.fromForm ? field.fromForm(next) : next === '' || next === null ? undefined : next);

  const kind = Object.keys(field.selector)[0] as string;
  // A number field would show a duration such as `5s` as empty.
  const hasUnit = kind === 'number' && typeof value === 'string' && asNumber(value) === undefined;
  // The mode holds while the text is typed, also when it is no template for a moment.
  if ((isCode(value) || hasUnit) && !editing.view.has(id)) editing.view.set(id, true);
  const asCode = Boolean(editing.view.get(id));
  const takesStructure = ['object', 'ui_action'].includes(kind) || Boolean(valueAt(field.selector, [kind, 'multiple']));
  const fits = takesStructure ? kind !== 'ui_action' || isStructured(value ?? {}) : !isStructured(value);

  let input;
  if (asCode && !isStructured(value)) {
    const typed = (event: CustomEvent<{ value: string }>) => {
      event.stopPropagation();
      write(event.detail.value);
    };
    input = html`<div class="code" role="group" aria-label=${label}>
      ${label}
      <ha-code-editor
        mode="jinja2"
        linewrap
        .hass=${editing.hass}
        .value=${String(value ?? '')}
        .placeholder=${inheriting ? brief(inherited) : '[[[ return … ]]]'}
        @value-changed=${typed}
      ></ha-code-editor>
    </div>`;
  } else {
    const asYaml = asCode || !fits;
    const standing = inherited ?? field.fallback;
    const placeholder =
      isStructured(standing) || asYaml || (isCode(standing) && kind !== 'text') ? undefined : standing;
    const schema = { selector: asYaml ? { object: {} } : field.selector, label, helper, default: placeholder };
    input = selectorForm(editing.hass, schema, asYaml ? value : toForm(value), write);
  }
  const toggle = () => editing.setView(id, !asCode);
  return html`<div class="field" data-path=${id}>
    ${input}${field.literal ? '' : iconButton(asCode ? 'form-textbox' : 'code-braces', `${label}: ${asCode ? 'simple field' : 'code editor'}`, toggle)}${extra}
  </div>`;
}

/** A section that builds its fields only once it is opened. */
export function panel(
  editing: Editing,
  id: string,
  title: string,
  content: () => unknown,
  icon?: string,
): TemplateResult {
  const [built, open] = [`built:${id}`, `open:${id}`];
  // The panel measures its content between the two events. Setting `expanded` before the second would freeze its height.
  const note = (key: string) => (event: CustomEvent<{ expanded: boolean }>) => {
    if (event.target === event.currentTarget) editing.setView(key, event.detail.expanded);
  };
  return html`<ha-expansion-panel
    outlined
    data-section=${id}
    .header=${title}
    .expanded=${Boolean(editing.view.get(open))}
    @expanded-will-change=${note(built)}
    @expanded-changed=${note(open)}
  >
    ${icon && html`<ha-icon slot="leading-icon" .icon=${`mdi:${icon}`}></ha-icon>`}
    <div class="fields">${editing.view.has(built) || editing.view.has(open) ? content() : ''}</div>
  </ha-expansion-panel>`;
}
