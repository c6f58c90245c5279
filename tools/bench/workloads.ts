import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import type { HomeAssistantInstance } from '../../test/harness/ha/instance';
import type { StackName } from './stacks';

export const SIZE = 200;
export const BUDGET = 500;

const read = (name: string) => parse(readFileSync(join(import.meta.dirname, 'yaml', `${name}.yaml`), 'utf8')) as object;
const range = (length: number) => Array.from({ length }, (_, index) => index);

export const levelOf = (index: number) => 1 + ((index * 37) % 99);
export const limitOf = (index: number) => 50 + (index % 10);

export const setLoad = (ha: HomeAssistantInstance, index: number, level: number) =>
  ha.setState(`sensor.load_${index}`, level, { friendly_name: `Load ${index}`, unit_of_measurement: 'W' });

export async function createSensors(ha: HomeAssistantInstance, size: number): Promise<void> {
  for (const index of range(size)) await setLoad(ha, index, levelOf(index));
  await ha.setState('sensor.budget', BUDGET);
  await ha.setState('sensor.unrelated', 0);
}

export const THEMES = read('styled');

/** Each dashboard has an empty view first, and the workload second. */
export const withEmptyView = (view: object, root: object = {}) => ({
  ...root,
  views: [
    { title: 'Empty', cards: [] },
    { title: 'Work', ...view },
  ],
});

export function buttonsDashboard(stack: StackName, size: number): object {
  const cards = range(size).map((index) => {
    const [entity, limit, hasChip] = [`sensor.load_${index}`, limitOf(index), index % 4 === 0];
    return stack === 'floor'
      ? { type: 'custom:floor-card', entity, limit, hasChip }
      : { type: 'custom:button-card', template: hasChip ? 'with_chip' : 'gauge', entity, variables: { limit } };
  });
  return withEmptyView(
    { type: 'panel', cards: [{ type: 'grid', columns: 10, square: false, cards }] },
    read('buttons'),
  );
}

export function tilesDashboard(size: number): object {
  const tiles = range(size / 2).map((index) => ({ type: 'tile', entity: `sensor.load_${index}` }));
  const lists = range(size / 20).map((list) => ({
    type: 'entities',
    entities: range(10).map((row) => `sensor.load_${size / 2 + list * 10 + row}`),
  }));
  return withEmptyView({ cards: [...tiles, ...lists] });
}

export const tileNameOf = (index: number, level = levelOf(index)) => `Load ${index} is ${level > 50 ? 'high' : 'low'}`;

/** Sections of ten tiles. Each forge spells out its entity, so no two templates share a compilation. */
export function forgedDashboard(stack: StackName, count: number): object {
  const tileOf = (index: number) => {
    const tile = { type: 'tile', entity: `sensor.load_${index}` };
    if (stack === 'floor') return { ...tile, name: tileNameOf(index) };
    const name = `Load ${index} is {{ 'high' if states('${tile.entity}') | float(0) > 50 else 'low' }}`;
    return { type: 'custom:uix-forge', forge: { mold: 'card' }, element: { ...tile, name } };
  };
  const sections = range(count / 10).map((section) => ({
    type: 'grid',
    cards: range(10).map((place) => tileOf(section * 10 + place)),
  }));
  return withEmptyView({ type: 'sections', sections });
}

export function popupDashboard(): object {
  const content = { type: 'entities', entities: range(5).map((index) => `sensor.load_${index}`) };
  const tap_action = {
    action: 'fire-dom-event',
    browser_mod: { service: 'browser_mod.popup', data: { title: 'Loads', content } },
  };
  return withEmptyView({ cards: [{ type: 'custom:button-card', name: 'Open', tap_action }] });
}
