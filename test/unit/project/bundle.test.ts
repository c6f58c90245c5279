import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ESLint } from 'eslint';
import esx from 'eslint-plugin-es-x';
import { expect, test } from 'vitest';
import { BUNDLE, INTEGRATION } from '../../harness/paths';

const served = join(INTEGRATION, 'frontend');
const bundles = readdirSync(served).filter((name) => name.endsWith('.js'));

/** What Safari 15.0 or Chrome 90 lacks, beyond the language's own syntax and global objects. */
const TOO_NEW = [
  /\.(at|findLast|findLastIndex|toSorted|toReversed|toSpliced)\(/,
  /\b(structuredClone|requestIdleCallback|randomUUID|reportError|checkVisibility|showPopover|attachInternals|BroadcastChannel)\b/,
  /\bAbortSignal\.(timeout|any)|\bURL\.(canParse|parse)|\bIntl\.(Segmenter|DurationFormat|supportedValuesOf)/,
  /:has\(|@container|@layer|color-mix\(|\d(dvh|svh|lvh|cqw)\b/,
];

async function tooNewIn(code: string): Promise<string[]> {
  const eslint = new ESLint({
    overrideConfigFile: true,
    overrideConfig: [
      esx.configs['flat/restrict-to-es2021'],
      { rules: { 'es-x/no-regexp-lookbehind-assertions': 'error' } },
    ],
  });
  const [{ messages }] = await eslint.lintText(code, { filePath: 'bundle.js' });
  const unguarded = code.replace(/@supports .*?\}\s*\}/gs, '');
  return [
    ...messages.map(({ message }) => message),
    ...TOO_NEW.flatMap((pattern) => pattern.exec(unguarded)?.[0] ?? []),
  ];
}

test('the bundle is at most 160 kB gzipped', () => {
  expect(gzipSync(readFileSync(BUNDLE), { level: 9 }).length).toBeLessThanOrEqual(160_000);
});

test.each(bundles)('%s uses nothing that Safari 15 or Chrome 90 lacks', async (name) => {
  expect(await tooNewIn(readFileSync(join(served, name), 'utf8'))).toEqual([]);
});

test.each(['/(?<!a)b/.test(x)', 'Object.hasOwn(a, b)', 'list.at(-1)', 'class A { static {} }', 'structuredClone(a)'])(
  'that check refuses %s',
  async (code) => {
    expect(await tooNewIn(code)).not.toEqual([]);
  },
);
