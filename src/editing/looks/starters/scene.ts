import { phrase } from '../../../words';
import { cell, type Look } from './look';
import { give, IS_AVAILABLE, script, templateOf, TWO_ROWS } from './parts';

const domains = ['scene', 'script', 'button', 'input_button'];

export const scene: Look = {
  name: 'look_scene',
  title: phrase('Scene or script'),
  domains,
  inSection: cell(6, 2),
  sample: { entity_id: 'scene.sample', state: 'unknown', attributes: { icon: 'mdi:weather-sunset' } },
  template: templateOf({
    domains,
    options: {
      card_size: 2,
      color: 'var(--deep-purple-color)',
      variables: { active: give(IS_AVAILABLE) },
      state_display: give("variables.active ? '' : undefined"),
      tap_action: {
        action: give("variables.active ? 'perform-action' : 'none'"),
        perform_action: script(
          "const [domain] = entity.entity_id.split('.');",
          "return domain.endsWith('button') ? `${domain}.press` : `${domain}.turn_on`;",
        ),
        data: { entity_id: 'entity' },
      },
    },
    styles: {
      card: {
        'min-height': TWO_ROWS,
        '--glow': give('variables.active ? 0.3 : 0'),
        // A script that is not running counts as off, and would lose its colour.
        '--button-card-color': give("variables.active && entity.state === 'off' ? this._config.color : null"),
      },
      grid: {
        'grid-template-areas': '"i" "n" "s"',
        'grid-template-columns': 'minmax(0, 1fr)',
        'grid-template-rows': 'auto auto auto',
      },
      img_cell: { width: '48px', height: '48px', 'border-radius': '50%', 'margin-inline-end': 0 },
      icon: {
        width: '26px',
        height: '26px',
        '--mdc-icon-size': '26px',
        color: give("variables.active ? 'white' : 'var(--button-card-color)'"),
      },
      name: { 'text-align': 'center', 'margin-top': '8px' },
      state: { 'text-align': 'center' },
    },
  }),
};
