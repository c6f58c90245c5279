// What a slider sets: its range, its value now, and the action for a new one.
import { domainOf } from '../../ha/core/entity-state';
import type { HassEntity } from '../../ha/core/types';
import { asNumber, isMap, own, type PlainMap } from '../../input/values';
import { ProblemError } from '../../problems';
import type { Definition } from '../config/definition';
import { SLIDER_OPTIONS } from '../config/options/parts';
import type { Values } from '../templates/values';

/** The way in which the value grows. */
export type Direction = 'right' | 'left' | 'up' | 'down';

export interface SliderRange {
  min: number;
  max: number;
  step: number;
  value: number;
  unit: string;
  direction: Direction;
  vertical: boolean;
  actionFor(value: number): unknown;
}

interface Preset {
  action: string;
  /** The key of the action's data. */
  key: string;
  /** For a slider in percent: the attribute that holds the level, and its value at 100%. Otherwise it is the state. */
  percent?: { attribute: string; fullScale: number };
}

const PRESETS: Record<string, Preset> = {
  light: { action: 'turn_on', key: 'brightness_pct', percent: { attribute: 'brightness', fullScale: 255 } },
  cover: { action: 'set_cover_position', key: 'position', percent: { attribute: 'current_position', fullScale: 100 } },
  valve: { action: 'set_valve_position', key: 'position', percent: { attribute: 'current_position', fullScale: 100 } },
  fan: { action: 'set_percentage', key: 'percentage', percent: { attribute: 'percentage', fullScale: 100 } },
  media_player: { action: 'volume_set', key: 'volume_level', percent: { attribute: 'volume_level', fullScale: 1 } },
  number: { action: 'set_value', key: 'value' },
  input_number: { action: 'set_value', key: 'value' },
};

const DIRECTIONS: Record<string, Direction> = {
  horizontal: 'right',
  right: 'right',
  left: 'left',
  vertical: 'up',
  up: 'up',
  down: 'down',
};

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

function presetAction({ action, key, percent }: Preset, entityId: string, chosen: number): PlainMap {
  let level = chosen;
  if (percent?.fullScale === 1) level = chosen / 100;
  // A fan with three speeds steps by 33.3, and takes whole numbers.
  else if (percent) level = Math.floor(chosen);
  return { action: `${domainOf(entityId)}.${action}`, data: { entity_id: entityId, [key]: level } };
}

/** What the entity itself says of `min`, `max`, `step` and `value`, and its unit. */
function rangeOfEntity(entity: HassEntity | undefined, { percent }: Partial<Preset> = {}): PlainMap & { unit: string } {
  const attributes: PlainMap = entity?.attributes ?? {};
  if (percent) {
    const value = Math.round((Number(attributes[percent.attribute] ?? 0) * 100) / percent.fullScale);
    return { step: attributes.percentage_step, value, unit: '%' };
  }
  const { min, max, step, unit_of_measurement: unit } = attributes;
  return { min, max, step, value: entity?.state, unit: ` ${String(unit ?? '')}`.trimEnd() };
}

export interface SliderSources {
  readonly definition: Definition;
  readonly entity: HassEntity | undefined;
  readonly values: Values;
}

/** Undefined if the card has no slider. While it is dragged, the `chosen` value stands for the entity's. */
export function sliderRange(card: SliderSources, chosen: number | undefined): SliderRange | undefined {
  const { definition, values } = card;
  const { slider, entity: entityId } = definition.config;
  const written = isMap(slider) ? slider : values.data(slider);
  if (written !== true && !isMap(written)) return undefined;
  const options = written === true ? {} : written;
  const refusal = (what: string, mend: string) =>
    new ProblemError({ kind: 'config', where: `${definition.name}, slider`, what, mend });

  const preset = own(PRESETS, domainOf(entityId ?? ''));
  if (!preset && !options.action)
    throw refusal('This entity has no level to set.', 'Give the slider a value and an action.');

  const ofEntity = rangeOfEntity(card.entity, preset);
  const read = (name: string) => asNumber(values.data(options[name])) ?? asNumber(ofEntity[name]);
  const min = read('min') ?? SLIDER_OPTIONS.min.default;
  const max = read('max') ?? SLIDER_OPTIONS.max.default;
  const step = read('step') ?? SLIDER_OPTIONS.step.default;
  if (min >= max || step <= 0)
    throw refusal('The range is empty.', 'Make max greater than min, and step greater than 0.');

  const word = String(options.direction ?? SLIDER_OPTIONS.direction.default);
  const direction = own(DIRECTIONS, word);
  if (!direction) throw refusal(`There is no direction "${word}".`, 'Use right, left, up or down.');

  return {
    min,
    max,
    step,
    value: clamp(chosen ?? read('value') ?? min, min, max),
    unit: ofEntity.unit,
    direction,
    vertical: direction === 'up' || direction === 'down',
    actionFor: (value) => options.action ?? (preset && presetAction(preset, entityId ?? '', value)),
  };
}
