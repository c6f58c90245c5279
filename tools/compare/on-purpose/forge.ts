import { isMap, type PlainMap } from '../../../src/input/values';
import type { Trial } from '../scene';
import { allow, allPlaces, foundriesOf, hasStep, mentions, placesIn, type Purpose } from './purpose';

/** Home Assistant's own keys, which UIX refuses beside `forge`. */
const LAYOUT_KEYS = ['visibility', 'grid_options', 'layout_options', 'view_layout'];

const forgesOf = (trial: Trial): PlainMap[] =>
  allPlaces(trial).flatMap(({ map }) => (map.type === 'custom:uix-forge' ? [map] : []));

/** Forges and their foundries. */
const layersOf = (trial: Trial): PlainMap[] => [...forgesOf(trial), ...Object.values(foundriesOf(trial)).filter(isMap)];

function rewriteTexts(trial: Trial, rewrite: (text: string) => string): void {
  const rewritten = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(rewritten);
    return typeof value === 'string' ? rewrite(value) : value;
  };
  for (const { map } of placesIn(layersOf(trial))) {
    for (const [key, value] of Object.entries(map)) map[key] = rewritten(value);
  }
}

/** Such as `<<< 1 >>>`, with Jinja for this forge beside it, and nothing for the element itself. */
function mixesDeepNesting(text: string): boolean {
  const withoutDeep = text.replace(/<<[<%]|[>%]>>/g, '');
  return withoutDeep !== text && /\{[{%]/.test(text) && !/<[<%]/.test(withoutDeep);
}

export const FORGE_PURPOSES: Purpose[] = [
  {
    name: 'a template that fails before its first result shows a message',
    line: 'A template that fails before its first result',
    // Only the commonest cause is known: a state that is no number.
    inBoth: (trial) => rewriteTexts(trial, (text) => text.replace(/\|\s*(float|int)\b(?!\s*\()/g, '$&(0)')),
  },
  {
    name: 'layout keys work beside `forge`',
    line: 'layout keys work beside `forge`',
    inBoth(trial) {
      for (const forge of forgesOf(trial)) for (const key of LAYOUT_KEYS) delete forge[key];
    },
  },
  {
    name: "a forged row takes its element's style",
    line: 'A forged row takes the `uix` style of its `element`',
    inBoth(trial) {
      for (const { forge, element } of layersOf(trial)) {
        if (isMap(forge) && isMap(element) && /^row/.test(String(forge.mold))) delete element.uix;
      }
    },
  },
  {
    name: 'a row in the place of a card or a badge shows at once',
    line: 'With `row_as_card` and `row_as_badge`, the row shows at once',
    inTheirs(trial) {
      if (mentions(trial, /"mold":"row_as_/)) allow(trial, 'forged rows show at once');
    },
  },
  {
    name: 'a footer that has been hidden takes no cell',
    line: 'A footer takes no cell, also after it has been hidden',
    inTheirs(trial) {
      if (mentions(trial, /"mold":"footer"/)) allow(trial, 'footers take no cell');
    },
  },
  {
    name: "a tooltip looks like Home Assistant's own",
    line: "A tooltip looks like Home Assistant's own",
    explains: ({ path, aspect }, trial) =>
      path.endsWith(' wa-tooltip') &&
      ['font-size', 'font-weight'].includes(aspect) &&
      mentions(trial, /"type":"tooltip"/),
  },
  {
    name: 'a tooltip is never empty',
    line: 'There is no tooltip while its `content` is empty',
    inBoth(trial) {
      if (mentions(trial, /"type":"tooltip"/)) allow(trial, 'no empty tooltips');
    },
  },
  {
    name: "a background's picture has a class",
    line: 'has the class `uix-bg-image`',
    explains: ({ aspect, theirs, ours }) => aspect === 'classes' && theirs === '' && ours === 'uix-bg-image',
  },
  {
    name: "a spark's path finds the icon that another spark has added",
    line: 'also where an earlier spark has added that part',
    inBoth(trial) {
      if (!mentions(trial, /"type":"tile-icon"/)) return;
      rewriteTexts(trial, (text) => text.replace(/ ha-tile-icon$/, '$&:not([data-uix-forge-tile-icon-id])'));
    },
  },
  {
    name: 'the blank card has other words',
    line: "the blank card's text have other words",
    explains: ({ path, aspect, theirs }) =>
      aspect === 'content' &&
      path.endsWith(' uix-forge-blank-card ha-card div::before') &&
      theirs.startsWith('"Empty '),
  },
  {
    name: 'Jinja works beside a template for an inner forge',
    line: 'Jinja may stand in the same text as `<<< >>>`',
    inTheirs: (trial) => rewriteTexts(trial, (text) => (mixesDeepNesting(text) ? `${text}<< '' >>` : text)),
  },
  {
    name: 'a forged section or footer has another outline in edit mode',
    line: 'the dashed line around a forged section or footer',
    inBoth(trial) {
      if (hasStep(trial, 'switch edit mode') && mentions(trial, /"mold":"(section|footer)"/))
        allow(trial, 'forges have no outline');
    },
  },
];
