// npm run sweep -- [--backwards] [--with card.js]... [parts of types]
// With files of other authors' cards it sweeps outside.yaml, and else built-in.yaml.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { parse, stringify } from 'yaml';
import { launchChromium, loggedInPage, openDashboard } from '../../test/harness/browser';
import { ROOT } from '../../test/harness/paths';
import { ensureHomeAssistant } from '../../test/harness/setup/python';
import { fail, progress } from '../../test/harness/shell';
import { build } from '../build';
import { startSweepHome } from './home';
import { sweep, SWEEP_WINDOW, type CardResult, type Pick } from './sweep';

const LEAST_SHARE = 0.95;
const OUTPUT = join(ROOT, '.run', 'sweep');
const DECLUTTERING = { decluttering_templates: { lamp: { card: { type: 'tile', entity: '[[entity]]' } } } };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { backwards: { type: 'boolean' }, with: { type: 'string', multiple: true } },
});
const list = values.with ? 'outside' : 'built-in';
const listed: { type: string }[] = parse(readFileSync(join(import.meta.dirname, `${list}.yaml`), 'utf8'));
const wanted = listed.filter(({ type }) => !positionals.length || positionals.some((part) => type.includes(part)));
if (!wanted.length) fail(`No card in tools/sweep/${list}.yaml has that in its type.`);

const countOf = (picks: Pick[], outcome: Pick['outcome']) => picks.filter((each) => each.outcome === outcome).length;

function linesFor({ type, picks, faults }: CardResult): string {
  const notes = picks.flatMap(({ mark, outcome, note }) =>
    outcome === 'coloured' ? [] : `${outcome}: ${mark.kind} "${mark.label}": ${note}`,
  );
  return [`${type}: ${countOf(picks, 'coloured')} of ${picks.length}`, ...notes, ...faults].join('\n    ');
}

ensureHomeAssistant();
process.env.BOBBIN_FAST_BUILD = '1';
await build();
const [ha, browser] = await Promise.all([startSweepHome(values.with ?? []), launchChromium()]);
const page = await loggedInPage(browser, ha, { viewport: SWEEP_WINDOW });

async function installed(cards: { type: string }[]) {
  await openDashboard(page, await ha.createDashboard({ views: [{ cards: [{ type: 'markdown', content: 'Sweep' }] }] }));
  await page.waitForLoadState('networkidle');
  const tagsIn = (card: object) =>
    [...JSON.stringify(card).matchAll(/"type":"custom:([\w-]+)"/g)].map(([, tag]) => tag);
  const missing = await page.evaluate((tags) => tags.filter((tag) => !customElements.get(tag)), cards.flatMap(tagsIn));
  if (missing.length) progress(`Left out, for want of their files: ${[...new Set(missing)].join(', ')}`);
  return cards.filter((card) => !tagsIn(card).some((tag) => missing.includes(tag)));
}

const { path, results } = await sweep(page, ha, values.with ? await installed(wanted) : wanted, {
  backwards: values.backwards,
  root: DECLUTTERING,
  onCard: (result) => progress(linesFor(result)),
});
const saved = join(OUTPUT, `${list}.yaml`);
mkdirSync(OUTPUT, { recursive: true });
writeFileSync(saved, stringify(await ha.ws({ type: 'lovelace/config', url_path: path }), { lineWidth: 0 }));
await Promise.all([browser.close(), ha.stop()]);

const picks = results.flatMap((result) => result.picks);
const [coloured, refused, wrong] = (['coloured', 'refused', 'wrong'] as const).map((each) => countOf(picks, each));
const covered = results.reduce((sum, result) => sum + result.covered, 0);
console.log(`\nAfter the reload:\n${results.map(linesFor).join('\n')}\n`);
console.log(
  `${results.length} cards, ${picks.length} parts: ${coloured} coloured (${((100 * coloured) / picks.length).toFixed(1)}%), ` +
    `${refused} refused with a message, ${wrong} wrong. ${covered} more lie wholly under others, and were not picked.\n` +
    `What was saved is in ${relative(ROOT, saved)}.`,
);
if (wrong > 0 || results.some(({ faults }) => faults.length > 0)) fail('Some parts went wrong without a word.');
if (!(coloured / picks.length >= LEAST_SHARE)) fail(`Under ${LEAST_SHARE * 100}% took their colour.`);
