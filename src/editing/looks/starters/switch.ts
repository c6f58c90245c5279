import { phrase } from '../../../words';
import { cell, type Look } from './look';
import { activeUnless, templateOf } from './parts';

const domains = ['switch', 'input_boolean', 'fan', 'light', 'humidifier', 'automation', 'group'];

export const onOff: Look = {
  name: 'look_switch',
  title: phrase('Switch'),
  domains,
  inSection: cell(6, 1),
  sample: { entity_id: 'switch.sample', state: 'on', attributes: {} },
  template: templateOf({ domains, options: { variables: { active: activeUnless('off') } } }),
};
