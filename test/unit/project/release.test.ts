import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { releaseAssets } from '../../../tools/release/assets';
import { planRelease } from '../../../tools/release/plan';
import { BUNDLE, ROOT } from '../../harness/paths';

const MANIFEST = 'custom_components/browser_mod/manifest.json';
const CHANGELOG = '# Changelog\n\n## Unreleased\n\n### New\n\n- Glow.\n\n## 1.9.0\n\n- Shine.\n';
const real = (file: string) => readFileSync(join(ROOT, file), 'utf8');

function plan(version: string | undefined, project: object = {}, changelog = CHANGELOG) {
  const files: Record<string, string> = {
    'package.json': JSON.stringify({ version: '1.9.0', ...project }),
    'CHANGELOG.md': changelog,
  };
  return planRelease((file) => files[file] ?? real(file), version);
}

test('the version and the address are the same in every file, and the changelog has that version', async () => {
  const { files } = await planRelease(real);
  expect([...files].filter(([file, text]) => real(file) !== text).map(([file]) => file)).toEqual([]);
});

test('a new version goes into every file, and takes the unreleased notes', async () => {
  const { files, notes } = await plan('v1.10.0');
  const json = (file: string) => JSON.parse(files.get(file)!);
  const lock = json('package-lock.json');
  const holders = [json('package.json'), lock, lock.packages[''], json(MANIFEST)];
  expect(holders.map(({ version }) => version)).toEqual(Array(4).fill('1.10.0'));
  expect(files.get('CHANGELOG.md')).toBe(CHANGELOG.replace('Unreleased', '1.10.0'));
  expect(notes).toBe('### New\n\n- Glow.');
});

test('without a version, the present one keeps its notes', async () => {
  const { files, version, notes } = await plan(undefined);
  expect([version, notes, files.get('CHANGELOG.md')]).toEqual(['1.9.0', '- Shine.', CHANGELOG]);
});

test.each(['github:ann/bob.bin', 'https://github.com/ann/bob.bin', { url: 'git+https://github.com/ann/bob.bin.git' }])(
  'the manifest takes its links from the repository %j',
  async (repository) => {
    const manifest = JSON.parse((await plan('2.0.0', { repository })).files.get(MANIFEST)!);
    expect(manifest.documentation).toBe('https://github.com/ann/bob.bin#readme');
    expect(manifest.issue_tracker).toBe('https://github.com/ann/bob.bin/issues');
    const [first, second, ...others] = Object.keys(manifest);
    expect([first, second, ...others]).toEqual(['domain', 'name', ...others.toSorted()]);
  },
);

test('without a repository the manifest has no address', async () => {
  expect((await plan('2.0.0')).files.get(MANIFEST)).not.toMatch(/documentation|issue_tracker/);
});

test.each([
  ['2.0', {}, CHANGELOG, 'is no version'],
  ['1.8.12', {}, CHANGELOG, 'older than the present 1.9.0'],
  ['1.9.0-beta.2', {}, CHANGELOG, 'older than the present 1.9.0'],
  ['2.0.0', { repository: 'gitlab:ann/bobbin' }, CHANGELOG, 'HACS reads only GitHub'],
  ['2.0.0', {}, '## Unreleased\n\n## 1.9.0\n\n- Shine.\n', 'says nothing of 2.0.0'],
])('%s with %j is refused', async (version, project, changelog, message) => {
  await expect(plan(version, project, changelog)).rejects.toThrow(message);
});

test('each way to install brings every built file', () => {
  const assets = releaseAssets();
  const built = readdirSync(dirname(BUNDLE));
  const namesIn = (zip: string) => Object.keys(unzipSync(assets.get(zip)!));
  expect(built).toEqual(expect.arrayContaining([JSON.parse(real('hacs.json')).filename, 'bobbin-editing.js']));
  expect([...assets.keys()]).toEqual(expect.arrayContaining(built));
  expect(namesIn('bobbin.zip')).toEqual(expect.arrayContaining(built.map((name) => `bobbin/${name}`)));
  const integration = ['manifest.json', 'brand/icon.png', ...built.map((name) => `frontend/${name}`)];
  expect(namesIn('browser_mod.zip')).toEqual(expect.arrayContaining(integration.map((name) => `browser_mod/${name}`)));
  expect(namesIn('browser_mod.zip').join()).not.toContain('__pycache__');
});
