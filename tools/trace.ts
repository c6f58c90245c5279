// npm run trace -- <file>: a user's stack trace, with places in the source instead of places in the bundles.
import { existsSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { fail } from '../test/harness/shell';
import { buildInMemory, staleFiles } from './build';
import { bundleAt, mappedBundles, mapTrace } from './source-maps';

const file = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? '');
if (!process.argv[2] || !existsSync(file))
  fail('Save the stack trace in a file, and name that: npm run trace -- trace.txt');

const trace = readFileSync(file, 'utf8');
const named = new Set(trace.split(/[\s(@:]/).map(bundleAt));
const built = await buildInMemory((path) => named.has(basename(path)));
if (!built.size) fail("This trace names none of Bobbin's files, such as bobbin.js or browser_mod.js.");

const stale = staleFiles(built);
if (stale.length) {
  fail(
    `The source does not build ${stale.join(', ')}, so the places would be wrong. Check out the user's version, unchanged.`,
  );
}
console.log(mapTrace(trace, mappedBundles(built)));
