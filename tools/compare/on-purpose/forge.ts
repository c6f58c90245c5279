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
