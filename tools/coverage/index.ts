// The line coverage of src/, over the unit, element and end-to-end tests that have run.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { join, relative } from 'node:path';
import { PAGE_COVERAGE } from '../../test/harness/coverage';
import { COVERAGE, ROOT } from '../../test/harness/paths';
import type { Built } from '../build';
import { bundleAt, mappedBundles } from '../source-maps';
import { spotsOf } from './bundle-runs';
import { linesOf, type Lines, type Statements } from './lines';
import { reportOn } from './report';

const REPORT = join(COVERAGE, 'src.md');

const readJson = <Content>(file: string): Content => JSON.parse(readFileSync(file, 'utf8'));

/** Each lists every file of src/ by its full path, also those that it never loaded. */
function vitestRuns(): Record<string, Statements>[] {
  const files = ['unit', 'element'].map((project) => join(COVERAGE, project, 'coverage-final.json'));
  return files.filter((file) => existsSync(file)).map(readJson<Record<string, Statements>>);
}

function scriptsLoadedInPages(): Profiler.ScriptCoverage[] {
  if (!existsSync(PAGE_COVERAGE)) return [];
  return readdirSync(PAGE_COVERAGE).flatMap((name) => readJson<Profiler.ScriptCoverage[]>(join(PAGE_COVERAGE, name)));
}

/** Writes the report, and says whether enough lines ran. `built` must be the build that the pages loaded. */
export function coverageIsEnough(built: Built): boolean {
  const runs = vitestRuns();
  if (!runs.length) {
    console.error('Coverage needs tests to measure, as in: npm test -- unit element e2e coverage');
    return false;
  }
  const scripts = scriptsLoadedInPages();
  const bundles = [...mappedBundles(built)].map(([name, bundle]) => {
    const loads = scripts.filter(({ url }) => bundleAt(url) === name);
    return spotsOf(bundle, loads);
  });

  const files = new Map<string, Lines>();
  for (const path of new Set(runs.flatMap(Object.keys))) {
    const file = relative(ROOT, path);
    const statements = runs.flatMap((run) => run[path] ?? []);
    const spots = bundles.map((bundle) => bundle.get(file) ?? []);
    files.set(file, linesOf(statements, spots));
  }
  const { passed, summary, table } = reportOn(files);
  writeFileSync(REPORT, `${summary}\n\n${table}\n`);
  console.log(`${summary} See ${relative(ROOT, REPORT)}.`);
  return passed;
}
