import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium } from '../browser';
import { ROOT } from '../paths';
import { fail, progress } from '../shell';
import { buttonsIn, oneOfEachTemplate } from './cards';
import { compare } from './compare';
import { readDashboard } from './dashboard-file';
import { MOODS } from './entities';
import { reportPage, summaryOf, titleOf } from './report';

const USAGE = `npm run compare -- DASHBOARD.yaml button-card.js [options]
  --config FOLDER    Home Assistant's config folder, for /config/ paths and secrets.yaml
  --theme FILE       a theme file; its first theme is used
  --each-template    also one card for each config template
  --only PATTERN     only the cards whose place matches
  --states LIST      some of ${MOODS.join(',')}
  --out FILE         where the report goes`;

const text = { type: 'string' } as const;
const options = {
  config: text,
  theme: text,
  only: text,
  states: text,
  out: text,
  'each-template': { type: 'boolean' },
} as const;

// npm runs scripts in the project's folder, not in the user's.
const fromCaller = (path: string) => resolve(process.env.INIT_CWD ?? '.', path);
const existing = (path: string) =>
  existsSync(fromCaller(path)) ? fromCaller(path) : fail(`There is no ${fromCaller(path)}.`);

try {
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const moods = MOODS.filter((mood) => !values.states || values.states.split(',').includes(mood));
  if (positionals.length !== 2 || !moods.length) fail(USAGE);
  const [file, otherBundle] = positionals.map(existing);
  const dashboard = readDashboard(file, values.config && existing(values.config));
  const themes = values.theme ? readDashboard(existing(values.theme)) : undefined;
  const all = [...buttonsIn(dashboard), ...(values['each-template'] ? oneOfEachTemplate(dashboard) : [])];
  const cards = all.filter(({ place }) => new RegExp(values.only ?? '').test(place));
  if (!cards.length) fail(`No custom:button-card was found in the views of ${file}.`);

  progress(`Comparing ${cards.length} cards`);
  const browser = await launchChromium();
  const outcomes = await compare(browser, { dashboard, cards, otherBundle, moods, themes }, progress);
  await browser.close();

  const differing = outcomes.filter(({ differences }) => differences.length);
  for (const outcome of differing) console.log([titleOf(outcome), ...outcome.differences.slice(0, 3)].join('\n    '));
  const out = values.out ? fromCaller(values.out) : join(ROOT, '.run', 'compare.html');
  mkdirSync(dirname(out), { recursive: true });
  writeFileSync(out, reportPage(outcomes));
  console.log(`\n${summaryOf(outcomes)}\nPictures: ${out}`);
  process.exit(differing.length ? 1 : 0);
} catch (error) {
  fail((error as Error).message);
}
