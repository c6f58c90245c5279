import { phrase } from '../../../words';
import { cell, type Look } from './look';
import { give, NEUTRAL, script, templateOf, TWO_ROWS } from './parts';

const domains = ['sensor', 'number', 'input_number', 'counter'];

export const sensor: Look = {
  name: 'look_sensor',
  title: phrase('Sensor'),
  domains,
  inSection: cell(6, 2),
  sample: {
    entity_id: 'sensor.sample',
    state: '54',
    attributes: { unit_of_measurement: '%', device_class: 'humidity' },
  },
  template: templateOf({
    domains,
    fields: {
      full_at: { label: phrase('Value that fills the bar'), selector: { number: { mode: 'box', step: 'any' } } },
    },
    options: {
      card_size: 2,
      color: 'var(--blue-color)',
      variables: {
        full_at: null,
        active: false,
        share: script(
          "const full = variables.full_at || (entity?.attributes.unit_of_measurement === '%' ? 100 : NaN);",
          'return Math.min(1, Math.max(0, entity?.state / full));',
        ),
      },
      state_display: script(
        'const text = hass.formatEntityState(entity);',
        'const unit = entity.attributes.unit_of_measurement;',
        'if (unit && text.endsWith(unit)) return html`<b>${text.slice(0, -unit.length).trim()}</b> ${unit}`;',
        'return isNaN(entity.state) ? helpers.escape(text) : html`<b>${text}</b>`;',
      ),
      custom_fields: { bar: give("isNaN(variables.share) ? null : ''") },
    },
    styles: {
      card: { 'min-height': TWO_ROWS, '--share': give('variables.share || 0') },
      grid: { 'grid-template-areas': '"i n" "s s" "bar bar"', 'grid-template-rows': 'auto 1fr auto' },
      name: { 'line-height': '18px', 'max-height': '36px', 'white-space': 'normal' },
      state: { 'align-self': 'end', 'font-size': '16px', 'line-height': '38px', padding: '0 3px' },
    },
    fieldStyles: { bar: { height: '6px', margin: '2px 3px 3px', 'border-radius': '3px', background: NEUTRAL } },
    sheet: `#name { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; }
#state b { font-size: 32px; font-weight: 500; letter-spacing: -0.5px; color: var(--primary-text-color); }
#bar::before { content: ''; display: block; height: 100%; width: calc(var(--share) * 100%); border-radius: 3px; background: var(--button-card-color); }
`,
  }),
};
