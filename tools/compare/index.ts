import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { isMap, type PlainMap } from '../../src/input/values';
import { launchChromium } from '../../test/harness/browser';
import { ROOT } from '../../test/harness/paths';
import { fail, progress } from '../../test/harness/shell';
import { existing, fromCaller, STACK_OPTIONS, STACK_USAGE, stacksFrom } from './arguments';
import { cardsIn, oneOfEachTemplate } from './cards';
import { caseFile } from './case-file';
import { compare, type Outcome } from './compare';
import { readDashboard } from './dashboard-file';
import { MOODS, type Mood } from './entities';
import { differenceLines, errorLines, reportPage } from './report';
import { summaryOf } from './summary';
import { Theatre } from './theatre';

const USAGE = `npm run compare -- DASHBOARD.yaml button-card.js [options]
  --config FOLDER    Home Assistant's config folder, for /config/ paths and secrets.yaml
  --theme FILE       a theme file; its first theme is used
  --theme-name NAME  another theme of that file
  --foundries FILE   a file of Forge's foundries, with the key uix_foundries; once for each
  --each-template    also one card for each config template
  --only PATTERN     only the cards whose place matches
  --states LIST      some of ${MOODS.join(',')}; the cards start with the first
  --out FILE         where the report goes
  --cases FOLDER     also write each card that differs as a case for "npm run generate"
${STACK_USAGE}`;

const text = { type: 'string' } as const;
const options = {
  config: text,
  theme: text,
  'theme-name': text,
  only: text,
  states: text,
  out: text,
  cases: text,
  foundries: { type: 'string', multiple: true },
  'each-template': { type: 'boolean' },
  ...STACK_OPTIONS,
} as const;

const MOST_ERRORS_PRINTED = 10;

function moodOf(word: string): Mood {
  return MOODS.find((mood) => mood === word.trim()) ?? fail(`--states has "${word}". Choose from ${MOODS.join(',')}.`);
}

function readThemes(file: string | undefined, name: string | undefined): PlainMap | undefined {
  if (!file) return name ? fail('--theme-name needs a file to look in. Add --theme FILE.') : undefined;
  const themes = readDashboard(existing(file));
  if (name && !(name in themes))
    fail(`${file} has no theme "${name}". Choose from: ${Object.keys(themes).join(', ')}.`);
  return name ? { [name]: themes[name], ...themes } : themes;
}

/** Later files win, and the dashboard's own foundries win over all. */
function withFoundries(dashboard: PlainMap, files: string[], configFolder: string | undefined): PlainMap {
  const ofFiles = files.map((file) => {
    const { uix_foundries: foundries } = readDashboard(existing(file), configFolder);
    return isMap(foundries) ? foundries : fail(`${file} has no foundries. Write them under the key "uix_foundries".`);
  });
  return { ...dashboard, uix_foundries: Object.assign({}, ...ofFiles, dashboard.uix_foundries) };
}

function writeCases(folder: string, differing: Outcome[]): void {
  mkdirSync(folder, { recursive: true });
  for (const outcome of differing)
    writeFileSync(join(folder, `${outcome.place.replace(/\W+/g, '-')}.yaml`), caseFile(outcome));
}

try {
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length !== 2) fail(USAGE);
  const moods = values.states?.split(',').map(moodOf) ?? MOODS;
  const file = existing(positionals[0]);
  const stacks = stacksFrom(positionals[1], values);
  if (values.foundries && !stacks.uix) fail('Foundries need UIX to compare with. Add --styles and the folder of UIX.');
  const configFolder = values.config && existing(values.config);
  const dashboard = withFoundries(readDashboard(file, configFolder), values.foundries ?? [], configFolder);
  const themes = readThemes(values.theme, values['theme-name']);
  const all = [
    ...cardsIn(dashboard, Boolean(values.styles)),
    ...(values['each-template'] ? oneOfEachTemplate(dashboard) : []),
  ];
  if (!all.length) fail(`No custom:button-card was found in the views of ${file}. Try --each-template, or --styles.`);
  const cards = all.filter(({ place }) => new RegExp(values.only ?? '').test(place));
  if (!cards.length) fail(`No card's place matches --only ${values.only}. A place looks like "${all[0].place}".`);

  progress(`Comparing ${cards.length} cards`);
  const browser = await launchChromium();
  const theatre = await Theatre.open(browser, stacks);
  const outcomes = await compare(theatre, { dashboard, cards, moods, themes }, progress);
  await theatre.close();
  await browser.close();

  const errors = errorLines(outcomes);
  for (const line of errors.slice(0, MOST_ERRORS_PRINTED)) console.log(`An error under the other plugin: ${line}`);
  if (errors.length > MOST_ERRORS_PRINTED) console.log(`The report lists all ${errors.length} such errors.`);
  const differing = outcomes.filter(({ differences }) => differences.length);
  for (const outcome of differing) console.log(differenceLines(outcome).slice(0, 4).join('\n    '));
  if (values.cases) writeCases(fromCaller(values.cases), differing);
  const out = values.out ? fromCaller(values.out) : join(ROOT, '.run', 'compare.html');
  mkdirSync(dirname(out), { recursive: true });
  writeFileSync(out, reportPage(outcomes));
  console.log(`\n${summaryOf(outcomes).join('\n')}\nReport: ${out}`);
  process.exit(differing.length ? 1 : 0);
} catch (error) {
  fail((error as Error).message);
}
