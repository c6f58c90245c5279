import { asList, isMap, type PlainMap } from '../../../src/input/values';
import type { Difference } from '../differences';
import { foundriesFor } from '../foundries';
import type { Allowance, Trial } from '../scene';

export interface Purpose {
  name: string;
  /** Words of its line in docs/guide/moving.md. */
  line: string;
  /** Tells the other plugin to do what Bobbin does by itself. The best kind: Bobbin still runs the config as it is. */
  inTheirs?: (trial: Trial) => void;
  /** Takes the cause out for both. */
  inBoth?: (trial: Trial) => void;
  /** For a difference that can be told at sight, and that has no consequences. */
  explains?: (difference: Difference, trial: Trial) => boolean;
}

/** A map, with the key that it stands under (for an item of a list, the list's) and the map that has that key. */
export interface Place {
  map: PlainMap;
  key: string;
  holder?: PlainMap;
}

export function placesIn(value: unknown, key = '', holder?: PlainMap): Place[] {
  if (Array.isArray(value)) return value.flatMap((item) => placesIn(item, key, holder));
  if (!isMap(value)) return [];
  return [
    { map: value, key, holder },
    ...Object.entries(value).flatMap(([name, child]) => placesIn(child, name, value)),
  ];
}

export function templatesOf({ exhibit, setting }: Trial): PlainMap[] {
  return [exhibit.templates, setting.dashboard?.button_card_templates]
    .filter(isMap)
    .flatMap(Object.values)
    .filter(isMap);
}

export const foundriesOf = ({ exhibit, setting }: Trial): PlainMap =>
  foundriesFor(exhibit.config, { ...setting.foundries, ...exhibit.foundries });

export const allPlaces = (trial: Trial): Place[] => [
  ...placesIn(trial.exhibit.config, trial.exhibit.kind),
  ...placesIn(templatesOf(trial)),
  ...placesIn(foundriesOf(trial)),
];

export const isFrame = ({ exhibit }: Trial): boolean => exhibit.kind === 'frame';

export const isButton = ({ type }: PlainMap): boolean => type === 'custom:button-card';

/** Buttons and templates. A nested card without a type gets one from a template. */
export function buttonsOf(trial: Trial): PlainMap[] {
  const places = allPlaces(trial).filter(
    ({ map, key }) => isButton(map) || (key === 'card' && !map.type && 'styles' in map),
  );
  return [...new Set([...places.map(({ map }) => map), ...templatesOf(trial)])];
}

export const entriesOf = (trial: Trial): PlainMap[] =>
  buttonsOf(trial).flatMap(({ state }) => asList(state).filter(isMap));

export const mentions = (trial: Trial, pattern: RegExp): boolean =>
  pattern.test(JSON.stringify([trial.exhibit.config, templatesOf(trial), foundriesOf(trial)]));

export const hasStep = ({ setting }: Trial, name: string): boolean => setting.steps.some((step) => step.do === name);

export function allow({ exhibit }: Trial, allowance: Allowance): void {
  exhibit.allowances = [...(exhibit.allowances ?? []), allowance];
}
