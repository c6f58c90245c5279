import { domainOf } from '../../ha/core/entity-state';
import { asNumber, isMap, own, type PlainMap } from '../../input/values';
import { ProblemError } from '../../problems';
import type { Button } from '../button';
import { cardName } from '../script/errors';
import { dataOf } from '../script/values';

export interface SliderState {
  min: number;
  max: number;
  step: number;
  value: number;
  unit: string;
  /** The way in which the value grows. */
  direction: string;
  vertical: boolean;
  actionFor: (value: number) => unknown;
}

/** The action, the key of its data, and for a percentage the attribute that holds it and that attribute's full scale. */
type Preset = [action: string, key: string, attribute?: string, fullScale?: number];

const PRESETS: Record<string, Preset> = {
  light: ['turn_on', 'brightness_pct', 'brightness', 255],
  cover: ['set_cover_position', 'position', 'current_position', 100],
  valve: ['set_valve_position', 'position', 'current_position', 100],
  fan: ['set_percentage', 'percentage', 'percentage', 100],
  media_player: ['volume_set', 'volume_level', 'volume_level', 1],
  number: ['set_value', 'value'],
  input_number: ['set_value', 'value'],
};

const DIRECTIONS: Record<string, string> = {
  horizontal: 'right',
  right: 'right',
  left: 'left',
  vertical: 'up',
  up: 'up',
  down: 'down',
};

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

export function sliderOf(button: Button): SliderState | undefined {
  const { config, entity } = button;
  const written = isMap(config.slider) ? config.slider : dataOf(button, config.slider);
  if (written !== true && !isMap(written)) return undefined;
  const options: PlainMap = written === true ? {} : written;
  const refuse = (what: string, mend: string): never => {
    throw new ProblemError({ kind: 'config', where: `${cardName(button)}, slider`, what, mend });
  };
  const domain = domainOf(config.entity ?? '');
  const [service, key = '', attribute, fullScale = 100] = own(PRESETS, domain) ?? [];
  if (!service && !options.action) refuse('This entity has no level to set.', 'Give the slider a value and an action.');

  const attributes: PlainMap = entity?.attributes ?? {};
  const read = (name: string, fallback: unknown) => asNumber(dataOf(button, options[name])) ?? asNumber(fallback);
  const range: PlainMap = attribute ? { step: attributes.percentage_step } : attributes;
  const min = read('min', range.min) ?? 0;
  const max = read('max', range.max) ?? 100;
  const step = read('step', range.step) ?? 1;
  if (min >= max || step <= 0) refuse('The range is empty.', 'Make max greater than min, and step greater than 0.');
  const direction =
    own(DIRECTIONS, String(options.direction ?? 'right')) ??
    refuse(`There is no direction "${options.direction}".`, 'Use right, left, up or down.');
  const level = attribute ? Math.round((Number(attributes[attribute] ?? 0) * 100) / fullScale) : entity?.state;
  const value = clamp(button.draggedValue ?? read('value', level) ?? min, min, max);

  const actionFor = (chosen: number) =>
    options.action ?? {
      action: `${domain}.${service}`,
      // A fan with three speeds steps by 33.3, and takes whole numbers.
      data: {
        entity_id: config.entity,
        [key]: !attribute ? chosen : fullScale === 1 ? chosen / 100 : Math.floor(chosen),
      },
    };
  const unit = attribute ? '%' : ` ${attributes.unit_of_measurement ?? ''}`.trimEnd();
  return { min, max, step, value, unit, direction, vertical: direction === 'up' || direction === 'down', actionFor };
}
