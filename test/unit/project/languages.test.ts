import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { HA_WORDS } from '../../../src/ha/core/words';
import { LANGUAGES } from '../../../src/words';
import { INTEGRATION, ROOT } from '../../harness/paths';

type Texts = Record<string, string>;

const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** The literal first arguments of `t` and `phrase`, also on either side of a `?:`. */
function textsIn(code: string): string[] {
  const texts: string[] = [];
  const take = (node?: ts.Node) => {
    if (node && ts.isStringLiteralLike(node)) texts.push(node.text);
    if (node && ts.isConditionalExpression(node)) [node.whenTrue, node.whenFalse].forEach(take);
  };
  const visit = (node: ts.Node) => {
    const callee = ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text;
    if (callee === 't' || callee === 'phrase') take((node as ts.CallExpression).arguments[0]);
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile('code.ts', code, ts.ScriptTarget.Latest));
  return texts;
}

/** Each text of the source is its own key. */
function englishOfSource(): Texts {
  const files = readdirSync(join(ROOT, 'src'), { recursive: true, encoding: 'utf8' });
  const texts = files
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => textsIn(readFileSync(join(ROOT, 'src', file), 'utf8')));
  return Object.fromEntries(texts.filter((text) => !HA_WORDS.has(text)).map((text) => [text, text]));
}

function flattened(tree: object, prefix = ''): Texts {
  const entries = Object.entries(tree).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : Object.entries(flattened(value, `${prefix}${key}.`)),
  );
  return Object.fromEntries(entries);
}

const placeholdersOf = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort().join();

function faultsOf(translated: Texts, english: Texts): string[] {
  const faults = Object.keys(translated)
    .filter((key) => !(key in english))
    .map((key) => `No longer used: ${key}`);
  for (const [key, text] of Object.entries(english)) {
    if (!translated[key]?.trim()) faults.push(`Missing: ${key}`);
    else if (placeholdersOf(translated[key]) !== placeholdersOf(text)) faults.push(`Other placeholders: ${key}`);
  }
  return faults;
}

test('a missing text, a spare one and a lost placeholder are each found', () => {
  const texts = textsIn("t('Hello {name}', { name }); phrase(many ? 'Lamps' : 'Lamp'); other('Not this');");
  const english = Object.fromEntries(texts.map((text) => [text, text]));
  expect(faultsOf({ 'Hello {name}': 'Hallo {naam}', Lamp: 'Lamp', Door: 'Deur' }, english)).toEqual([
    'No longer used: Door',
    'Other placeholders: Hello {name}',
    'Missing: Lamps',
  ]);
});

const ofSource = englishOfSource();
const ofIntegration = (language: string) => flattened(readJson(INTEGRATION, 'translations', `${language}.json`));

describe.each(LANGUAGES)('%s', (language) => {
  test('has every text of the editors and panels', () => {
    expect(faultsOf(readJson(ROOT, 'src/words/languages', `${language}.json`), ofSource)).toEqual([]);
  });

  test('has every text of the integration', () => {
    expect(faultsOf(ofIntegration(language), ofIntegration('en'))).toEqual([]);
  });

  test('has no apostrophe before a placeholder, which Home Assistant would print as it stands', () => {
    expect(Object.values(ofIntegration(language)).filter((text) => text.includes("'{"))).toEqual([]);
  });
});
