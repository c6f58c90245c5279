import { TraceMap } from '@jridgewell/trace-mapping';
import { expect, test } from 'vitest';
import { spotsOf } from '../../../tools/coverage/bundle-runs';
import { linesOf, type Statements } from '../../../tools/coverage/lines';
import { reportOn } from '../../../tools/coverage/report';

/** A file with a statement on each line, that ran this often. */
const fileWith = (...counts: number[]): Statements => ({
  statementMap: Object.fromEntries(
    counts.map((_, index) => [
      index,
      { start: { line: index + 1, column: 0 }, end: { line: index + 1, column: null } },
    ]),
  ),
  s: Object.fromEntries(counts.entries()),
});

const reportFor = (ran: number, missed: number) =>
  reportOn(
    new Map([
      ['src/used.ts', linesOf([fileWith(...Array(ran).fill(1))], [])],
      ['src/unused.ts', linesOf([fileWith(...Array(missed).fill(0))], [])],
    ]),
  );

test('the gate passes at 90% and fails just under it', () => {
  expect(reportFor(900, 100).passed).toBe(true);
  expect(reportFor(899, 100).passed).toBe(false);
});

test('the gate fails when nothing was measured', () => {
  expect(reportOn(new Map()).passed).toBe(false);
});

test('the report names the lines that never ran', () => {
  expect(reportFor(1, 2).table).toContain('| src/unused.ts | 2 | 0% | 1, 2 |');
});

test('a line that ran in any one kind of test has run', () => {
  const inBundle = [3, 4].map((line) => ({ line, column: 2, ran: line === 3 }));
  const lines = linesOf([fileWith(1, 0, 0, 0), fileWith(0, 1, 0, 0)], [inBundle]);
  expect([...lines.values()]).toEqual([true, true, true, false]);
});

// Its three calls come from lines 1, 2 and 3.
const bundle = {
  code: 'a()&&b();c()',
  map: new TraceMap({ version: 3, names: [], sources: ['src/a.ts'], mappings: 'AAAA,KACA,IACA' }),
};

function spotsRun(scriptLength: number): boolean[] | undefined {
  const ranges = [
    { startOffset: 0, endOffset: scriptLength, count: 1 },
    { startOffset: 3, endOffset: 8, count: 0 },
  ];
  const load = { scriptId: '1', url: '', functions: [{ functionName: '', isBlockCoverage: true, ranges }] };
  return spotsOf(bundle, [load])
    .get('src/a.ts')
    ?.map(({ ran }) => ran);
}

test('a block that the page skipped has not run', () => {
  expect(spotsRun(bundle.code.length)).toEqual([true, false, true]);
});

test('a script that is not the bundle counts for nothing', () => {
  expect(spotsRun(bundle.code.length + 1)).toEqual([false, false, false]);
});
