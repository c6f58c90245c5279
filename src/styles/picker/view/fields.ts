// The controls for the chosen part.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { HomeAssistant } from '../../../ha/core/types';
import type { PlainMap } from '../../../input/values';
import { phrase, t } from '../../../words';
import { CONTROLS, type Control, type Field, type Group } from '../effect/controls';
import { gaugesOf } from '../effect/probe';
import type { Part } from '../parts/parts';
import type { Session } from '../session';
import { fromCss, toCss } from './values';
import { dropdown, formField, type Panels } from './widgets';

const GROUPS: [Group, string][] = [
  ['text', phrase('Text')],
  ['size', phrase('Size and spacing')],
  ['border', phrase('Border and shadow')],
  ['effects', phrase('Visibility and animation')],
];

const NOT_A_COLOUR = phrase('That is not a colour. Choose one from the list, or type one such as #ff8800.');
const OUT_OF_RANGE = phrase('That number is too small or too large, so nothing was changed.');

function selectorOf(field: Field): PlainMap {
  if (field.type === 'switch') return { boolean: {} };
  if (field.type === 'choice') {
    return dropdown(Object.entries(field.choices).map(([value, label]) => ({ value, label: t(label) })));
  }
  if (field.type === 'number') {
    return { number: { mode: 'box', min: field.min, max: field.max, step: 'any', unit_of_measurement: field.unit } };
  }
  const extra_options = [
    { value: 'primary-text', label: t('The theme’s text'), display_color: 'var(--primary-text-color)' },
    { value: 'card-background', label: t('The theme’s cards'), display_color: 'var(--card-background-color)' },
    { value: 'transparent', label: t('Transparent') },
  ];
  return { ui_color: { extra_options } };
}

/** A shape has no box, and a part without text has no text size. A picture's colour stays, to say why it does nothing. */
function suits(control: Control, part: Part): boolean {
  if (part.element instanceof SVGElement && part.kind !== 'box') {
    if (!control.reaches && control.group !== 'effects') return false;
  }
  if (part.kind === 'icon' && ['width', 'height'].includes(control.id)) return false;
  return control.id === 'color' || gaugesOf(part, control).length > 0;
}

function anyColour(label: string, value: unknown, onChange: (value: string) => void): TemplateResult {
  const isHex = /^#[\da-f]{6}$/i.test(String(value));
  const name = t('{control}: choose any colour', { control: label });
  return html`<span class="any-colour" title=${name}>
    <ha-icon icon="mdi:eyedropper-variant"></ha-icon>
    <input
      type="color"
      aria-label=${name}
      .value=${live(isHex ? String(value) : '#808080')}
      @change=${({ target }: { target: HTMLInputElement }) => onChange(target.value)}
    />
  </span>`;
}

function drawControl(session: Session, hass: HomeAssistant, control: Control): TemplateResult {
  const { id, field } = control;
  const label = t(control.label);
  const written = session.writtenFor(control);
  const value = written && !written.isTemplate ? fromCss(field, written.value) : undefined;
  if (written && value === undefined) {
    return html`<p class="control typed">
      ${t('{control} is set under CSS:', { control: label })} <code>${written.value}</code>
    </p>`;
  }
  const change = (chosen: unknown) => {
    const css = toCss(field, chosen);
    if (css === null) session.say(field.type === 'colour' ? NOT_A_COLOUR : OUT_OF_RANGE, control);
    else if (css !== written?.value) void session.set(control, css);
  };
  const { notice } = session;
  return html`<div class="control" data-control=${id}>
      ${formField(hass, { name: id, label, selector: selectorOf(field), value }, change)}
      ${field.type === 'colour' ? anyColour(label, value, change) : nothing}
    </div>
    ${notice?.control === control ? html`<ha-alert alert-type="warning">${t(notice.text)}</ha-alert>` : nothing}`;
}

export function drawControls(session: Session, hass: HomeAssistant, part: Part, panels: Panels): TemplateResult {
  const inGroup = (group: Group) => CONTROLS.filter((control) => control.group === group && suits(control, part));
  const grid = (group: Group) =>
    html`<div class="controls">${inGroup(group).map((control) => drawControl(session, hass, control))}</div>`;
  const section = ([group, title]: [Group, string]) => {
    const inUse = inGroup(group).filter((control) => session.writtenFor(control));
    const summary = inUse.map(({ label }) => t(label)).join(', ');
    return inGroup(group).length ? panels.draw(group, t(title), summary, () => grid(group)) : nothing;
  };
  return html`${grid('colour')} ${GROUPS.map(section)}`;
}
