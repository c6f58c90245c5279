import { execFileSync } from 'node:child_process';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../harness/paths';

const MOST_FILES = 20;

function crowdedFolders(files: string[]): string[] {
  const counts = new Map<string, number>();
  for (const folder of files.map(dirname)) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  return [...counts].filter(([, count]) => count > MOST_FILES).map(([folder, count]) => `${folder}: ${count} files`);
}

test(`no folder has more than ${MOST_FILES} files`, () => {
  const list = ['ls-files', '--cached', '--others', '--exclude-standard'];
  const files = execFileSync('git', list, { cwd: ROOT, encoding: 'utf8' }).trim().split('\n');
  expect(files).toContain('src/index.ts');
  expect(crowdedFolders(files)).toEqual([]);
});

test('that check names a folder with one file too many', () => {
  const filesIn = (folder: string, length: number) => Array.from({ length }, (_, index) => `${folder}/${index}.ts`);
  expect(crowdedFolders([...filesIn('src', 20), ...filesIn('src/full', 21)])).toEqual(['src/full: 21 files']);
});
