import { randomInt } from 'node:crypto';
import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium } from '../../../test/harness/browser';
import { ROOT } from '../../../test/harness/paths';
import { fail, progress } from '../../../test/harness/shell';
import { existing, fromCaller, STACK_OPTIONS, STACK_USAGE, stacksFrom, wholeNumber } from '../arguments';
import { sentenceOf } from '../differences';
import type { Verdict } from '../judge';
import type { Exhibit, Setting } from '../scene';
import { summaryOf } from '../summary';
import { Theatre } from '../theatre';
import { caseFile, readCase } from '../case-file';
import { kindOf } from './kinds';
import { mostVaried, scenesOf, search, shrinkIn } from './search';

const USAGE = `npm run generate -- buttons button-card.js [options]
npm run generate -- styles button-card.js --styles PATH [options]
npm run generate -- forge button-card.js --styles UIX [options]
npm run generate -- CASE.yaml button-card.js [options]      plays a case again, or all in a folder
  --seed NUMBER      the same seed gives the same cases; a fresh one by default
  --count NUMBER     how many cases; 500 by default
  --shrink NUMBER    how many of the differing cases are made small; 5 by default
  --out FOLDER       where their files go; .run/differences by default
${STACK_USAGE}`;

const text = { type: 'string' } as const;
const options = { seed: text, count: text, shrink: text, out: text, ...STACK_OPTIONS };

function tellProgress(verdicts: Verdict[]): void {
  const differing = verdicts.filter(({ differences }) => differences.length).length;
  progress(`${verdicts.length} played, ${differing} different`);
}

const isYaml = (file: string) => /\.ya?ml$/.test(file);
const isFolder = (path: string) => statSync(fromCaller(path), { throwIfNoEntry: false })?.isDirectory();

function replay(path: string): [Exhibit[], Setting][] {
  const files = isFolder(path)
    ? readdirSync(fromCaller(path))
        .filter(isYaml)
        .map((name) => join(path, name))
    : [path];
  if (!files.length) fail(`${path} holds no case. Name a folder with .yaml files, or one such file.`);
  return files.map((file) => {
    const { exhibit, setting } = readCase(existing(file));
    return [[exhibit], setting];
  });
}

try {
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [what, buttonCard] = positionals;
  const generates = what === 'buttons' || what === 'styles' || what === 'forge';
  if (positionals.length !== 2 || !(generates || isYaml(what) || isFolder(what))) fail(USAGE);
  if (what === 'styles' && !values.styles)
    fail('Styles need a plugin to compare with. Add --styles and the folder of UIX.');
  const seed = wholeNumber('seed', values.seed, randomInt(1e9));
  const count = wholeNumber('count', values.count, 500);
  if (!count) fail('--count is 0, so nothing would be compared. Give 1 or more.');
  const toShrink = wholeNumber('shrink', values.shrink, generates ? 5 : 0);
  const stacks = stacksFrom(buttonCard, values);
  if (what === 'forge' && !stacks.uix) fail('Forge needs UIX to compare with. Add --styles and the folder of UIX.');
  const scenes = generates ? scenesOf(kindOf(what, stacks.cards), seed, count) : replay(what);
  const name = generates ? `${what}-${seed}` : 'again';
  const out = values.out ? fromCaller(values.out) : join(ROOT, '.run', 'differences');
  mkdirSync(out, { recursive: true });

  if (generates) progress(`Playing ${count} cases of ${what} from the seed ${seed}`);
  const browser = await launchChromium();
  const theatre = await Theatre.open(browser, stacks);
  const verdicts = await search(theatre, scenes, tellProgress);
  const differing = mostVaried(verdicts);
  for (const [index, verdict] of differing.entries()) {
    const shrunk = index < toShrink ? await shrinkIn(theatre, verdict) : undefined;
    const content = caseFile(shrunk ?? verdict);
    const file = join(out, `${name}-${index + 1}${shrunk ? '' : '-whole'}.yaml`);
    writeFileSync(file, content);
    if (shrunk || !generates) console.log(`\n${file}\n${content}`);
  }
  await theatre.close();
  await browser.close();

  for (const { unsteady } of verdicts) if (unsteady) console.log(`Only once: ${sentenceOf(unsteady)}`);
  console.log(`\n${summaryOf(verdicts).join('\n')}`);
  if (differing.length) console.log(`Each case that differs is a file in ${out}.`);
  process.exit(differing.length ? 1 : 0);
} catch (error) {
  fail((error as Error).message);
}
