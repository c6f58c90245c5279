// Takes the cards of a dashboard through the same steps in both pages.
import type { PlainMap } from '../../src/input/values';
import type { Card } from './cards';
import { entitiesIn, makeUpStates, type Mood } from './entities';
import { judge, type Verdict } from './judge';
import { allowingFor } from './on-purpose';
import type { Setting, Step } from './scene';
import type { Theatre } from './theatre';

export interface Outcome extends Verdict {
  place: string;
  /** Theirs and ours at the first step that differs, as PNG. */
  pictures?: Buffer[];
}

export interface Comparison {
  dashboard: PlainMap;
  cards: Card[];
  moods: readonly Mood[];
  themes?: PlainMap;
}

const AT_ONCE = 30;
/** Pictures are slow, and one cause can show in hundreds of cards. */
const MOST_PICTURED = 60;

function settingOf({ dashboard: { views, ...dashboard }, cards, moods, themes }: Comparison): Setting {
  const entityIds = entitiesIn([views, dashboard, cards, themes]);
  const toMood = (mood: Mood): Step => ({
    do: 'set states',
    states: makeUpStates(entityIds, mood),
    called: `all entities turning ${mood}`,
  });
  const [first, ...others] = moods;
  const steps: Step[] = [
    { do: 'tap', on: 'card' },
    { do: 'double tap', on: 'card' },
    { do: 'hold', on: 'card' },
    { do: 'tap', on: 'icon', finger: true },
    { do: 'tap', on: 'nested card' },
    ...others.map(toMood),
    ...(others.length ? [toMood(first)] : []),
    { do: 'visit another view', seconds: 2 },
    { do: 'wait', seconds: 65 },
    { do: 'switch edit mode' },
    { do: 'switch edit mode' },
    { do: 'switch dark mode' },
  ];
  return { dashboard, themes, states: makeUpStates(entityIds, first), steps };
}

async function addPictures(theatre: Theatre, outcomes: Outcome[], setting: Setting): Promise<void> {
  if (!outcomes.length) return;
  const stepOf = ({ differences }: Outcome) => differences[0].step;
  const steps = setting.steps.slice(0, Math.max(...outcomes.map(stepOf)));
  const pairs = outcomes.map(({ exhibit }) => allowingFor([], { exhibit, setting: { ...setting, steps } }));
  await theatre.play(pairs, async (step) => {
    for (const [cell, outcome] of outcomes.entries())
      if (stepOf(outcome) === step) outcome.pictures = await theatre.picturesOf(cell);
  });
}

export async function compare(
  theatre: Theatre,
  comparison: Comparison,
  onProgress?: (text: string) => void,
): Promise<Outcome[]> {
  const { cards, themes } = comparison;
  const setting = settingOf(comparison);
  const outcomes: Outcome[] = [];
  for (let start = 0; start < cards.length; start += AT_ONCE) {
    onProgress?.(`Card ${start + 1} of ${cards.length}`);
    const some = cards.slice(start, start + AT_ONCE);
    const verdicts = await judge(
      theatre,
      some.map(({ kind, config }) => ({ kind, config })),
      setting,
    );
    outcomes.push(...verdicts.map((verdict, index) => ({ ...verdict, place: some[index].place })));
  }
  const differing = outcomes.filter(({ differences }) => differences.length);
  await addPictures(theatre, differing.slice(0, MOST_PICTURED), setting);
  if (!themes || !theatre.comparesStyles) return outcomes;

  onProgress?.('The header, the sidebar, the view and a dialog');
  const [entity = 'light.example'] = Object.keys(setting.states);
  const steps: Step[] = [...setting.steps.filter((step) => !('on' in step)), { do: 'open more-info', entity }];
  const [verdict] = await judge(theatre, [{ kind: 'frame', config: {} }], { ...setting, steps });
  const frame = { ...verdict, place: 'header, sidebar, view and dialog' };
  if (frame.differences.length) await addPictures(theatre, [frame], frame.setting);
  return [...outcomes, frame];
}
