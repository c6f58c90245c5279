// Takes the cards of a dashboard through the same steps in both pages.
import { isMap, type PlainMap } from '../../src/input/values';
import type { Card } from './cards';
import { entitiesIn, makeUpStates, type Mood } from './entities';
import { foundriesFor } from './foundries';
import { judge, type Verdict } from './judge';
import { allowingFor } from './on-purpose';
import { mentions } from './on-purpose/purpose';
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

/** Those whose name occurs in the cards, or in one of those, and so on: scripts name templates too. */
function templatesFor(cards: unknown, all: unknown): PlainMap {
  const found: PlainMap = {};
  const search = (config: unknown) => {
    const text = JSON.stringify(config) ?? '';
    for (const [name, template] of Object.entries(isMap(all) ? all : {})) {
      if (name in found || !text.includes(name)) continue;
      found[name] = template;
      search(template);
    }
  };
  search(cards);
  return found;
}

/** With no more templates and entities than these cards can use, for each costs time at every step. */
function settingOf({ dashboard: whole, cards, moods, themes }: Comparison): Setting {
  const { views, button_card_templates: templates, uix_foundries: allFoundries, ...rest } = whole;
  const configs = cards.map(({ config }) => config);
  const foundries = foundriesFor(configs, allFoundries);
  const dashboard = {
    ...rest,
    button_card_templates: templatesFor([configs, foundries, rest], templates),
  };
  const entityIds = entitiesIn([dashboard, cards, foundries, themes]);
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
  return { dashboard, foundries, themes, states: makeUpStates(entityIds, first), steps };
}

/** The outcomes share one setting. */
async function addPictures(theatre: Theatre, outcomes: Outcome[]): Promise<void> {
  if (!outcomes.length) return;
  const [{ setting }] = outcomes;
  const stepOf = ({ differences }: Outcome) => differences[0].step;
  const steps = setting.steps.slice(0, Math.max(...outcomes.map(stepOf)));
  const pairs = outcomes.map(({ exhibit }) => allowingFor([], { exhibit, setting: { ...setting, steps } }));
  await theatre.play(pairs, async (step) => {
    for (const [cell, outcome] of outcomes.entries())
      if (stepOf(outcome) === step) outcome.pictures = await theatre.picturesOf(cell);
  });
}

/** As in `window.openRoom = 'hall'`. */
const WRITES_A_GLOBAL = /\bwindow\.\w+ *=[^=]/;

/** Cards that keep one note on the page, and that a dashboard never shows together, act on each other's notes. */
function mayBeCrowded(verdict: Verdict): boolean {
  return verdict.differences.some(({ aspect }) => aspect === 'sent') && mentions(verdict, WRITES_A_GLOBAL);
}

async function judgeAlone(theatre: Theatre, crowded: Verdict): Promise<Verdict> {
  await theatre.closePages();
  const [alone] = await judge(theatre, [crowded.exhibit], crowded.setting);
  return alone.differences.length ? alone : { ...alone, crowded: crowded.differences[0] };
}

async function compareTogether(theatre: Theatre, comparison: Comparison): Promise<Outcome[]> {
  const { cards } = comparison;
  const exhibits = cards.map(({ kind, config }) => ({ kind, config }));
  const verdicts = await judge(theatre, exhibits, settingOf(comparison));
  const outcomes: Outcome[] = [];
  for (const [index, card] of cards.entries()) {
    let verdict = verdicts[index];
    if (cards.length > 1 && mayBeCrowded(verdict)) verdict = await judgeAlone(theatre, verdict);
    outcomes.push({ ...verdict, place: card.place });
  }
  return outcomes;
}

async function compareFrame(theatre: Theatre, comparison: Comparison): Promise<Outcome> {
  const setting = settingOf({ ...comparison, cards: comparison.cards.slice(0, 1) });
  const [entity = 'light.example'] = Object.keys(setting.states);
  const withoutGestures = setting.steps.filter((step) => !('on' in step));
  const steps: Step[] = [...withoutGestures, { do: 'open more-info', entity }];
  // As a user finds it, and not as many changes of the dashboard have left it.
  await theatre.closePages();
  const [verdict] = await judge(theatre, [{ kind: 'frame', config: {} }], { ...setting, steps });
  const frame = { ...verdict, place: 'header, sidebar, view and dialog' };
  if (frame.differences.length) await addPictures(theatre, [frame]);
  return frame;
}

export async function compare(
  theatre: Theatre,
  comparison: Comparison,
  onProgress?: (text: string) => void,
): Promise<Outcome[]> {
  const { cards, themes } = comparison;
  const outcomes: Outcome[] = [];
  let picturesLeft = MOST_PICTURED;
  for (let start = 0; start < cards.length; start += AT_ONCE) {
    onProgress?.(`Card ${start + 1} of ${cards.length}`);
    const some = await compareTogether(theatre, { ...comparison, cards: cards.slice(start, start + AT_ONCE) });
    const pictured = some.filter(({ differences }) => differences.length).slice(0, picturesLeft);
    picturesLeft -= pictured.length;
    await addPictures(theatre, pictured);
    outcomes.push(...some);
  }
  if (themes && theatre.comparesStyles) {
    onProgress?.('The header, the sidebar, the view and a dialog');
    outcomes.push(await compareFrame(theatre, comparison));
  }
  return outcomes;
}
