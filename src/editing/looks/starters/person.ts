import { phrase } from '../../../words';
import { cell, type Look } from './look';
import { activeUnless, entityField, FILLING_PICTURE, script, templateOf } from './parts';

const domains = ['person', 'device_tracker'];

export const person: Look = {
  name: 'look_person',
  title: phrase('Person'),
  domains,
  inSection: cell(6, 1),
  sample: { entity_id: 'person.sample', state: 'home', attributes: {} },
  template: templateOf({
    domains,
    fields: { battery: entityField(phrase('Battery of the phone'), { domain: 'sensor', device_class: 'battery' }) },
    options: {
      variables: { battery: null, active: activeUnless('not_home') },
      show_entity_picture: true,
      state_display: script(
        'const battery = variables.battery && states[variables.battery];',
        'if (!battery || isNaN(battery.state)) return undefined;',
        'return helpers.escape(`${hass.formatEntityState(entity)} · ${hass.formatEntityState(battery)}`);',
      ),
    },
    styles: {
      img_cell: { 'border-radius': '50%' },
      entity_picture: { ...FILLING_PICTURE, width: '32px', height: '32px', 'border-radius': '50%' },
    },
  }),
};
