import { phrase } from '../../../words';
import { control } from './controls';
import { cell, type Look } from './look';
import { activeUnless, script, SMALL_TEXT, templateOf, TWO_ROWS } from './parts';

const domains = ['climate'];

/** A thermostat that keeps a range has both ends moved. */
const step = (sign: '+' | '-', icon: string, word: string) =>
  control({
    icon,
    word: `ui.card.counter.actions.${word}`,
    action: 'climate.set_temperature',
    needs: '(entity.attributes.temperature ?? entity.attributes.target_temp_low) != null',
    data: script(
      'const now = entity?.attributes ?? {};',
      "const step = now.target_temp_step ?? (hass.config.unit_system.temperature === '°F' ? 1 : 0.5);",
      `const moved = (from) => Math.min(now.max_temp, Math.max(now.min_temp, Math.round((Number(from) ${sign} step) * 100) / 100));`,
      'if (now.temperature != null) return { temperature: moved(now.temperature) };',
      'return { target_temp_low: moved(now.target_temp_low), target_temp_high: moved(now.target_temp_high) };',
    ),
  });

export const thermostat: Look = {
  name: 'look_thermostat',
  title: phrase('Thermostat'),
  domains,
  inSection: cell(6, 2),
  sample: { entity_id: 'climate.sample', state: 'heat', attributes: { temperature: 21, current_temperature: 19.5 } },
  template: templateOf({
    domains,
    options: {
      card_size: 2,
      variables: { active: activeUnless('off') },
      state_display: script(
        'if (entity.attributes.current_temperature == null) return undefined;',
        "const now = hass.formatEntityAttributeValue(entity, 'current_temperature');",
        'return helpers.escape(`${hass.formatEntityState(entity)} · ${now}`);',
      ),
      show_label: true,
      label: script(
        'const { temperature, target_temp_low, target_temp_high } = entity?.attributes ?? {};',
        'const targets = temperature != null ? [temperature] : [target_temp_low, target_temp_high];',
        'const shown = targets.filter((target) => target != null).map((target) => target.toLocaleString(hass.language));',
        "return shown.length ? helpers.escape(`${shown.join('–')}°`) : '–';",
      ),
      custom_fields: { down: step('-', 'mdi:minus', 'decrement'), up: step('+', 'mdi:plus', 'increment') },
    },
    styles: {
      card: { 'min-height': TWO_ROWS },
      grid: {
        'grid-template-areas': '"i n n" "i s s" ". . ." "down l up"',
        'grid-template-columns': 'auto minmax(0, 1fr) 40px',
        'grid-template-rows': 'auto auto 1fr auto',
      },
      label: {
        ...SMALL_TEXT,
        'text-align': 'center',
        'font-size': script("return entity?.attributes.temperature != null ? '24px' : '15px';"),
        'line-height': '40px',
        'font-weight': 500,
        color: 'inherit',
        'margin-inline-start': '-6px',
      },
    },
    fieldStyles: { down: { width: '40px' } },
  }),
};
