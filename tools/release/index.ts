// npm run release -- 1.2.0: sets that version everywhere, builds, and fills release/ with the files to publish.
// Without a version it keeps the present one. It commits, tags and uploads nothing.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../test/harness/paths';
import { fail, progress } from '../../test/harness/shell';
import { build } from '../build';
import { releaseAssets } from './assets';
import { planRelease, Refusal } from './plan';

const [asked, ...surplus] = process.argv.slice(2);
if (surplus.length) fail('Give one version, as in: npm run release -- 1.2.0');

const plan = await planRelease((file) => readFileSync(join(ROOT, file), 'utf8'), asked).catch((error: unknown) => {
  if (error instanceof Refusal) fail(error.message);
  throw error;
});
for (const [file, text] of plan.files) writeFileSync(join(ROOT, file), text);

progress(`Building ${plan.version}`);
delete process.env.BOBBIN_FAST_BUILD;
await build();

const folder = join(ROOT, 'release');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [name, content] of releaseAssets()) {
  writeFileSync(join(folder, name), content);
  console.log(`  release/${name}`);
}
mkdirSync(join(ROOT, '.run'), { recursive: true });
writeFileSync(join(ROOT, '.run', 'release-notes.md'), `${plan.notes}\n`);

if (!plan.address) {
  console.warn('\nThese files work, but HACS and hassfest want a public address. Set "repository" in package.json.');
}
if (asked) {
  const tag = `v${plan.version}`;
  console.log(
    `\nTo publish: git add -A && git commit -m "Release ${plan.version}" && git tag ${tag} && git push origin HEAD ${tag}`,
  );
}
