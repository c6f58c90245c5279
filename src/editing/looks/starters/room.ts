import { phrase } from '../../../words';
import { SMALL_BUTTON, SMALL_ICON } from './controls';
import { cell, type Look } from './look';
import { activeUnless, declare, entityField, give, MISSING_ENTITY, script, templateOf, TWO_ROWS } from './parts';

const domains = ['light', 'switch', 'group', 'input_boolean'];
const DEVICES = { domain: [...domains, 'fan', 'cover', 'media_player', 'climate', 'lock', 'binary_sensor'] };

const device = (variable: string) => ({
  card: {
    type: 'custom:button-card',
    entity: give(`variables.${variable}`),
    show_name: false,
    hold_action: { action: 'more-info' },
    styles: {
      card: declare({ ...SMALL_BUTTON, width: '36px', height: '36px', 'border-radius': '50%' }),
      icon: declare(SMALL_ICON),
    },
    extra_styles: ':host { --state-icon-color: var(--secondary-text-color); }',
  },
});

const placed = (variable: string) => ({
  display: give(`variables.${variable} ? 'block' : 'none'`),
  'align-self': 'start',
  'margin-inline-start': '6px',
});

export const room: Look = {
  name: 'look_room',
  title: phrase('Room'),
  domains,
  inSection: cell(6, 2),
  sample: { entity_id: 'light.sample_room', state: 'on', attributes: {} },
  template: templateOf({
    domains,
    fields: {
      entity: entityField(phrase('Main light of the room'), { domain: domains }),
      temperature: entityField(phrase('Temperature sensor'), { domain: 'sensor', device_class: 'temperature' }),
      humidity: entityField(phrase('Humidity sensor'), { domain: 'sensor', device_class: 'humidity' }),
      first_device: entityField(phrase('First small button'), DEVICES),
      second_device: entityField(phrase('Second small button'), DEVICES),
    },
    options: {
      card_size: 2,
      variables: {
        temperature: null,
        humidity: null,
        first_device: null,
        second_device: null,
        active: activeUnless('off'),
        area: script(
          'const entry = hass.entities[entity?.entity_id];',
          'return hass.areas[entry?.area_id ?? hass.devices[entry?.device_id]?.area_id];',
        ),
      },
      name: give("helpers.escape(variables.area?.name ?? entity?.attributes.friendly_name ?? '')"),
      icon: give("variables.area?.icon ?? 'mdi:sofa'"),
      state_display: script(
        "if (entity?.state === 'unavailable') return undefined;",
        'const { area, temperature, humidity } = variables;',
        'const ids = [temperature || area?.temperature_entity_id, humidity || area?.humidity_entity_id];',
        'const sensors = ids.map((id) => id && states[id]).filter((sensor) => sensor && !isNaN(sensor.state));',
        "return helpers.escape(sensors.map((sensor) => hass.formatEntityState(sensor)).join(' · ')) || undefined;",
      ),
      custom_fields: { first: device('first_device'), second: device('second_device') },
      // A room may do without a light.
      state: [{ ...MISSING_ENTITY, value: give('Boolean(this._config.entity) && !entity') }],
    },
    styles: {
      card: { 'min-height': TWO_ROWS, padding: '11px', '--glow': give('variables.active ? 0.24 : 0') },
      grid: {
        'grid-template-areas': '"i first second" "n n n" "s s s"',
        'grid-template-columns': 'minmax(0, 1fr) auto auto',
        'grid-template-rows': '1fr auto auto',
      },
      img_cell: {
        width: '46px',
        height: '46px',
        'border-radius': '14px',
        'place-self': 'start',
        'margin-inline-end': 0,
      },
      icon: { width: '28px', height: '28px', '--mdc-icon-size': '28px' },
      name: { 'font-size': '16px', 'line-height': '22px' },
      state: { 'font-size': '13px', 'line-height': '18px' },
    },
    fieldStyles: { first: placed('first_device'), second: placed('second_device') },
  }),
};
