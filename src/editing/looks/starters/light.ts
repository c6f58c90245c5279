import { phrase } from '../../../words';
import { cell, type Look } from './look';
import { activeUnless, give, IS_AVAILABLE, script, templateOf } from './parts';

const domains = ['light'];

export const light: Look = {
  name: 'look_light',
  title: phrase('Light with a slider'),
  domains,
  inSection: cell(6, 1),
  sample: {
    entity_id: 'light.sample',
    state: 'on',
    attributes: { brightness: 180, supported_color_modes: ['brightness'] },
  },
  template: templateOf({
    domains,
    options: {
      variables: { active: activeUnless('off') },
      slider: give(`${IS_AVAILABLE} && entity.attributes.supported_color_modes?.some((mode) => mode !== 'onoff')`),
      state_display: script(
        'if (!variables.active || !entity.attributes.brightness) return undefined;',
        "return helpers.escape(hass.formatEntityAttributeValue(entity, 'brightness'));",
      ),
    },
    styles: {
      card: { '--glow': give('variables.active && !entity.attributes.brightness ? 0.16 : 0') },
      slider: { background: 'none', opacity: 1, overflow: 'hidden' },
    },
    sheet: `#slider-fill::before, #slider-fill::after { content: ''; position: absolute; inset: 0; background: var(--button-card-color); }
#slider-fill::before { opacity: 0.2; }
#slider-fill::after { top: auto; height: 3px; }
`,
  }),
};
