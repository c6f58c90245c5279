// Other people's cards that the generators know a config for. Each is used if a module that was given is named after it.
import { basename } from 'node:path';
import type { PlainMap } from '../../../src/input/values';

const TILE = { type: 'tile', entity: 'light.desk' };

/** With the paths that lead somewhere in each. */
const CARDS: Record<string, [PlainMap, ...string[]]> = {
  'mushroom-entity-card': [
    { entity: 'switch.pump' },
    'mushroom-state-info $',
    'mushroom-shape-icon $',
    'mushroom-card',
  ],
  'mushroom-light-card': [{ entity: 'light.desk', show_brightness_control: true }, 'mushroom-shape-icon $'],
  'mushroom-chips-card': [
    {
      chips: [
        { type: 'entity', entity: 'light.hall' },
        { type: 'template', content: 'Chip' },
      ],
    },
    'mushroom-template-chip $',
    'mushroom-entity-chip $ mushroom-chip $',
  ],
  'light-entity-card': [{ entity: 'light.desk' }, '.light-entity-card'],
  'mini-media-player': [{ entity: 'media_player.radio' }, 'mmp-powerstrip $'],
  'bubble-card': [{ card_type: 'button', entity: 'light.desk' }, '.bubble-name'],
  'auto-entities': [{ card: { type: 'entities' }, filter: { include: [{ domain: 'light' }] } }, 'hui-entities-card $'],
  'state-switch': [
    { entity: 'switch.pump', states: { on: TILE, off: { type: 'entity', entity: 'sensor.word' } } },
    '#root',
  ],
  'hui-element': [{ card_type: 'entity', entity: 'sensor.warmth' }],
};

const ROWS: Record<string, PlainMap> = {
  'fold-entity-row': { head: 'light.desk', entities: ['switch.pump'], open: true },
  'hui-element': { card_type: 'entity', entity: 'sensor.warmth' },
};

/** These take a list of `cards`. */
const WRAPPERS = ['vertical-stack-in-card', 'layout-card'];

export interface OtherCards {
  cards: { config: PlainMap; paths: string[] }[];
  rows: PlainMap[];
  wrappers: string[];
}

export function otherCardsIn(modules: string[]): OtherCards {
  const isGiven = (tag: string) => modules.some((path) => basename(path).includes(tag.replace(/^(mushroom).*/, '$1')));
  return {
    cards: Object.entries(CARDS)
      .filter(([tag]) => isGiven(tag))
      .map(([tag, [config, ...paths]]) => ({ config: { type: `custom:${tag}`, ...config }, paths })),
    rows: Object.entries(ROWS)
      .filter(([tag]) => isGiven(tag))
      .map(([tag, config]) => ({ type: `custom:${tag}`, ...config })),
    wrappers: WRAPPERS.filter(isGiven).map((tag) => `custom:${tag}`),
  };
}
