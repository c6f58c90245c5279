import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { rollup } from 'rollup';
import { expect, onTestFinished, test } from 'vitest';
import { licenceNotices } from '../../../tools/licences/notices.mjs';
import { BUNDLE, INTEGRATION, ROOT } from '../../harness/paths';

const packageFiles = (name: string, licence?: string) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name }),
  [`node_modules/${name}/index.js`]: `export const work = () => console.log('${name}');`,
  ...(licence && { [`node_modules/${name}/License.md`]: licence }),
});

/** Bundles a project that imports all the packages among `files`, and calls those that are `used`. */
async function noticesOf(files: Record<string, string>, used: string[]): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'bobbin-licences-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const lines = Object.keys(files)
    .filter((file) => file.endsWith('/index.js'))
    .map((file, index) => {
      const isUsed = used.some((name) => file === `node_modules/${name}/index.js`);
      return `import { work as work${index} } from './${file}'; ${isUsed ? `work${index}();` : ''}`;
    });
  const own = { 'package.json': '{"name": "own"}', LICENSE: 'Copyright Us\n\nOur terms.', 'main.js': lines.join('\n') };
  for (const [file, text] of Object.entries({ ...files, ...own })) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  const bundle = await rollup({ input: join(folder, 'main.js'), plugins: [licenceNotices(folder)] });
  const [{ code }] = (await bundle.generate({})).output;
  return code.slice(code.indexOf('/*!'));
}

test('a bundle names the packages whose code it has, and gives shared terms once', async () => {
  const files = {
    ...packageFiles('@scope/first', 'Some Licence\n\nCopyright Ann\nCopyright Bo\n\nTake it "as is".'),
    ...packageFiles('second', "Copyright Cy\r\n\r\nTake it\r\n'as is'."),
    ...packageFiles('third', 'Terms with no owner, and a */ in them.'),
    'node_modules/third/NOTICE': 'Made by Di.',
    ...packageFiles('unused', 'Copyright Ed\n\nOther terms.'),
  };
  expect((await noticesOf(files, ['@scope/first', 'second', 'third'])).split('\n\n')).toEqual([
    '/*! Licences',
    'own\nCopyright Us',
    'Our terms.',
    '----',
    '@scope/first\nCopyright Ann\nCopyright Bo',
    'second\nCopyright Cy',
    'Take it "as is".',
    '----',
    'third\nMade by Di.',
    'Terms with no owner, and a * / in them.\n*/\n',
  ]);
});

test('a package without a licence stops the build', async () => {
  await expect(noticesOf(packageFiles('bare'), ['bare'])).rejects.toThrow('bare has no licence file');
});

const wordsOf = (file: string) => readFileSync(file, 'utf8').replace(/\s+/g, ' ').trim();

test("the module has Lit's and js-yaml's terms, and the panels only Lit's", () => {
  const termsOf = (name: string) =>
    wordsOf(join(ROOT, 'node_modules', name, 'LICENSE')).replace(/^.*?(?=Redis|Perm)/, '');
  const panels = wordsOf(join(INTEGRATION, 'frontend', 'panels.js'));
  expect(wordsOf(BUNDLE)).toContain(termsOf('lit-html'));
  expect(wordsOf(BUNDLE)).toContain(termsOf('js-yaml'));
  expect(wordsOf(BUNDLE)).toMatch(/js-yaml Copyright \(C\) [\d-]+ by Vitaly Puzrin/);
  expect(panels).toContain(termsOf('lit-html'));
  expect(panels).not.toContain('Vitaly Puzrin');
});
