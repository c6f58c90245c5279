import { phrase } from '../../../words';
import { control, supports } from './controls';
import { cell, type Look } from './look';
import { activeUnless, script, templateOf, TWO_ROWS } from './parts';

const domains = ['cover'];

const FEATURES = { open: 1, close: 2, stop: 8 };

const button = (action: keyof typeof FEATURES, icon: string) =>
  control({
    icon,
    word: `ui.card.cover.${action}_cover`,
    action: `cover.${action}_cover`,
    needs: supports(FEATURES[action]),
  });

const BESIDE = { 'margin-inline-start': '6px' };

export const cover: Look = {
  name: 'look_cover',
  title: phrase('Blind or garage door'),
  domains,
  inSection: cell(6, 2),
  sample: { entity_id: 'cover.sample', state: 'open', attributes: { current_position: 70, supported_features: 15 } },
  template: templateOf({
    domains,
    options: {
      card_size: 2,
      variables: { active: activeUnless('closed') },
      state_display: script(
        'if (!variables.active || !entity.attributes.current_position) return undefined;',
        "const position = hass.formatEntityAttributeValue(entity, 'current_position');",
        'return helpers.escape(`${hass.formatEntityState(entity)} · ${position}`);',
      ),
      custom_fields: {
        open: button('open', 'mdi:arrow-up'),
        stop: button('stop', 'mdi:stop'),
        close: button('close', 'mdi:arrow-down'),
      },
    },
    styles: {
      card: { 'min-height': TWO_ROWS },
      grid: {
        'grid-template-areas': '"i n n n" "i s s s" ". . . ." "open open stop close"',
        'grid-template-columns': 'auto calc(33.3% - 50px) minmax(0, 1fr) minmax(0, 1fr)',
        'grid-template-rows': 'auto auto 1fr auto',
      },
    },
    fieldStyles: { stop: BESIDE, close: BESIDE },
  }),
};
