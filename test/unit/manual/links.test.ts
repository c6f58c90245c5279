import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { brokenLinksIn, linksIn } from '../../../tools/manual/links';
import { allPages, filesUnder } from '../../../tools/manual/pages';
import { ROOT } from '../../harness/paths';

const LARGEST_PICTURE = 100_000;

const pages = allPages();
const pictures = filesUnder('docs/pictures', '').filter((path) => statSync(join(ROOT, path)).isFile());

test('a missing page, a missing heading and a picture without words are each found', () => {
  const text = [
    '## The `uix` block',
    '[good](#the-uix-block) [good](../README.md#bobbin) [elsewhere](https://example.com/x) `[code](not-a-link)`',
    '[page](gone.md) [heading](../README.md#gone) ![](../README.md) <img src="gone.webp" alt="Gone">',
  ].join('\n');
  expect(brokenLinksIn({ path: 'docs/new.md', text })).toEqual([
    'In docs/new.md: README.md has no alt text',
    'In docs/new.md: docs/gone.webp does not exist',
    'In docs/new.md: docs/gone.md does not exist',
    'In docs/new.md: README.md has no heading #gone',
  ]);
});

test('every link leads to a file, and to its heading', () => {
  expect(pages.flatMap(brokenLinksIn)).toEqual([]);
});

test('every page and every picture can be reached from the README', () => {
  const reached = new Set(['README.md']);
  for (const path of reached) {
    const page = pages.find((each) => each.path === path);
    if (page) for (const { file } of linksIn(page)) reached.add(file);
  }
  expect([...pages.map(({ path }) => path), ...pictures].filter((path) => !reached.has(path))).toEqual([]);
});

test('pictures are small', () => {
  expect(pictures.filter((path) => statSync(join(ROOT, path)).size > LARGEST_PICTURE)).toEqual([]);
});
