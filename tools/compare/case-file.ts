// A case as a YAML file, for reading and for playing again.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { asList, isMap, type PlainMap } from '../../src/input/values';
import { toYaml } from '../../test/harness/ha/config-folder';
import { sentenceOf } from './differences';
import { foundriesFor, isGlobal } from './foundries';
import type { Verdict } from './judge';
import { STEP_NAMES, type States, type Trial } from './scene';

const MOST_SENTENCES = 6;

/** Those of a dashboard's templates that the config uses, itself or through others. */
function usedTemplates(config: unknown, all: PlainMap, used: PlainMap = {}): PlainMap {
  JSON.stringify(config, (key, value) => {
    for (const name of key === 'template' ? asList(value).map(String) : []) {
      if (name in used || !(name in all)) continue;
      used[name] = all[name];
      usedTemplates(all[name], all, used);
    }
    return value;
  });
  return used;
}

export function caseFile({ exhibit, setting, differences }: Verdict): string {
  const { kind, config } = exhibit;
  const shared = setting.dashboard?.button_card_templates;
  const used = foundriesFor(config, { ...setting.foundries, ...exhibit.foundries });
  const foundries = Object.keys(used).length ? used : undefined;
  const templates = isMap(shared) ? usedTemplates([config, foundries], shared) : exhibit.templates;
  const mentions = JSON.stringify([config, templates, foundries, setting.themes]);
  // A script that goes through all states, or a group, reads entities that it does not name.
  const readsAll = /values\(states\)|group\./.test(mentions);
  const mentioned = (states: States) =>
    Object.fromEntries(Object.entries(states).filter(([entityId]) => readsAll || mentions.includes(entityId)));
  const steps = setting.steps.map((step) =>
    step.do === 'set states' ? { ...step, states: mentioned(step.states) } : step,
  );
  const notes = differences.slice(0, MOST_SENTENCES).map((difference) => {
    const when = difference.step ? `After step ${difference.step}` : 'At first';
    return `# ${when}: ${sentenceOf(difference).replace(/\n/g, ' ')}\n`;
  });
  return (
    notes.join('') +
    toYaml({ [kind]: config, templates, foundries, themes: setting.themes, states: mentioned(setting.states), steps })
  );
}

export function readCase(file: string): Trial {
  const { templates, foundries, themes, states = {}, steps = [], ...rest } = parse(readFileSync(file, 'utf8')) ?? {};
  const kind = (['card', 'badge', 'section', 'frame'] as const).find((name) => isMap(rest[name]));
  if (!kind)
    throw new Error(`${file} is not a case: it should be a map with "card", and may have "states" and "steps".`);
  const unknown = asList(steps).find((step) => !isMap(step) || !STEP_NAMES.includes(String(step.do)));
  if (unknown || !Array.isArray(steps))
    throw new Error(`${file}: "steps" should be a list of maps, each with "do" and one of: ${STEP_NAMES.join(', ')}.`);
  const exhibit = { kind, config: rest[kind], templates };
  const setting = { themes, states, steps };
  // Only what the cell itself brings can be made smaller, and a global foundry works by its name.
  const areShared = Object.keys(foundries ?? {}).some(isGlobal);
  return areShared ? { exhibit, setting: { ...setting, foundries } } : { exhibit: { ...exhibit, foundries }, setting };
}
