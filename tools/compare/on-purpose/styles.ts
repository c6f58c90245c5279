import { asList, isMap, type PlainMap } from '../../../src/input/values';
import type { Trial } from '../scene';
import { allow, allPlaces, hasStep, isFrame, mentions, type Place, type Purpose } from './purpose';

const SHOWS_ALL = '* { display: block !important; }';

const blocksOf = (trial: Trial): PlainMap[] =>
  allPlaces(trial).flatMap(({ map, key }) => (key === 'uix' || key === 'card_mod' ? [map] : []));

const themesMention = ({ setting }: Trial, pattern: RegExp) => pattern.test(JSON.stringify(setting.themes ?? {}));

const hasPaths = (trial: Trial) => blocksOf(trial).some(({ style }) => isMap(style)) || themesMention(trial, /-yaml":/);

/** Home Assistant hides the line above such a row only if the rows come first in their card, where UIX puts its node. */
function startsWithSectionInOthersCard({ map, key, holder }: Place): boolean {
  const [firstRow] = asList(map.entities);
  const startsWithSection = map.type === 'entities' && !map.title && isMap(firstRow) && firstRow.type === 'section';
  const isCustomField = key === 'card' && holder !== undefined && !holder.type;
  return startsWithSection && (isCustomField || String(holder?.type).startsWith('custom:'));
}

export const STYLE_PURPOSES: Purpose[] = [
  {
    name: "no `uix-node` counts among a chart's children",
    line: "a card's own rules that count its children see none",
    inTheirs(trial) {
      if (isFrame(trial) && hasStep(trial, 'open more-info')) allow(trial, 'unstyled charts have no node');
    },
  },
  {
    name: "a rule for all elements does not show the style's own text",
    line: 'it also shows the text of the style',
    inBoth(trial) {
      for (const block of blocksOf(trial)) {
        const written = JSON.stringify(block.style ?? null);
        if (written.includes(SHOWS_ALL)) block.style = JSON.parse(written.replaceAll(SHOWS_ALL, ''));
      }
    },
  },
  {
    name: "a first section row has no line above it in another author's card",
    line: "above a first section row in another author's stack",
    inBoth(trial) {
      for (const { map } of allPlaces(trial).filter(startsWithSectionInOthersCard)) {
        map.entities = [{ type: 'divider' }, ...asList(map.entities)];
      }
    },
  },
  {
    name: "fold-entity-row's rows are styled",
    line: 'A card that asks card-mod to style its parts, as fold-entity-row does',
    inTheirs(trial) {
      if (mentions(trial, /"custom:fold-entity-row"/)) allow(trial, 'folded rows are styled');
    },
  },
  {
    name: 'no space stands beside a `::before` or `::after` from outside the button',
    line: "Bobbin adds that space only for the card's own styles",
    inTheirs(trial) {
      const pseudoElement = /:(before|after)/;
      const isDecorated = themesMention(trial, pseudoElement) || pseudoElement.test(JSON.stringify(blocksOf(trial)));
      if (isDecorated && mentions(trial, /"custom:button-card"/)) allow(trial, 'texts have no spaces around them');
    },
  },
  {
    name: 'a late shadow root gets its style',
    line: 'A card whose shadow root comes late, or belongs to a card inside it',
    inTheirs(trial) {
      for (const { map } of allPlaces(trial)) if (String(map.type).startsWith('custom:odd-')) delete map.late;
    },
  },
  {
    name: 'a path finds an element whenever it appears',
    line: 'a path finds an element whenever it appears',
    inTheirs(trial) {
      if (hasPaths(trial)) allow(trial, 'paths are followed again');
    },
  },
  {
    name: "the header's style for edit mode goes when its path stops matching",
    line: 'A style goes when its path stops matching',
    inTheirs(trial) {
      if (isFrame(trial) && hasPaths(trial) && hasStep(trial, 'switch edit mode')) {
        allow(trial, 'styles go with their paths');
      }
    },
  },
  {
    name: "a view background shows through the view's backdrop",
    line: "A view background shows through the view's own backdrop",
    inTheirs(trial) {
      if (isFrame(trial) && themesMention(trial, /--uix-view-background/)) allow(trial, 'the backdrop is cleared');
    },
  },
  {
    name: 'two styles that reach the same element both apply',
    line: 'Two styles that reach the same element both apply',
    inTheirs(trial) {
      if (hasPaths(trial)) allow(trial, 'two styles share an element');
    },
  },
  {
    name: "a path with a map under it applies beside a theme's text for that path",
    line: 'also where one is text and the other a map of paths',
    inTheirs(trial) {
      if (!themesMention(trial, /-yaml":/)) return;
      for (const { style } of blocksOf(trial)) {
        if (!isMap(style)) continue;
        for (const path of Object.keys(style).filter((key) => isMap(style[key]) && /^\w/.test(key))) {
          // The same path in other words, which UIX does not merge with the theme's.
          style[path.replace(/^[\w-]+/, ':is($&)')] = style[path];
          delete style[path];
          allow(trial, 'two styles share an element');
        }
      }
    },
  },
  {
    name: "a block's `theme` follows dark mode, and reaches the cards inside",
    line: "A block's `theme` follows dark mode",
    inBoth(trial) {
      for (const block of blocksOf(trial)) delete block.theme;
    },
  },
  {
    name: '`--uix-icon` works wherever it is set',
    line: 'work wherever they are set',
    inTheirs(trial) {
      const variable = /--(uix|card-mod)-icon/;
      if (mentions(trial, variable) || themesMention(trial, variable)) allow(trial, 'icon variables work anywhere');
    },
  },
  {
    name: "a theme's style for the background layer makes no empty layer",
    line: 'makes an empty layer',
    explains: ({ path, aspect, ours }, trial) =>
      isFrame(trial) &&
      path === ' div' &&
      aspect === 'element' &&
      ours === 'absent' &&
      themesMention(trial, /"uix-view-background":"[^"]*\{/),
  },
  {
    name: '`mod-card` takes `class` and `billets`',
    line: '`mod-card` takes `class`',
    inBoth(trial) {
      for (const { map, key, holder } of allPlaces(trial)) {
        if (holder?.type !== 'custom:mod-card' || (key !== 'uix' && key !== 'card_mod')) continue;
        delete map.class;
        delete map.billets;
      }
    },
  },
];
