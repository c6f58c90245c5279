// Prints the bundle's gzipped size, and roughly what each folder and package adds to it.
import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { BUNDLE } from '../test/harness/paths';
import { fail } from '../test/harness/shell';
import { buildInMemory } from './build';

const gzippedKb = (code: string) => gzipSync(code, { level: 9 }).length / 1000;
const print = (kb: number, name: string) => console.log(`${kb.toFixed(1).padStart(6)} kB  ${name}`);

/** A package, with all of Lit's as one, or a folder such as `src/button`. */
function partOf(file: string): string {
  const inPackage = /node_modules\/@?(lit|[^/]+)/.exec(file)?.[1];
  return inPackage ?? /src\/[^/]+/.exec(file)?.[0] ?? file;
}

const built = await buildInMemory((path) => path === BUNDLE);
const chunk = built.get(BUNDLE) ?? fail('The bundle was not built.');
const codeByPart = new Map<string, string>();
for (const [file, { code }] of Object.entries(chunk.modules)) {
  const part = partOf(file);
  codeByPart.set(part, `${codeByPart.get(part) ?? ''}${code ?? ''}\n`);
}
const parts = [...codeByPart].map(([name, code]) => ({
  name,
  kb: gzippedKb(transformSync(`{${code}}`, { minify: true }).code),
}));

// Parts compress worse apart than together, so they are scaled to add up to the whole.
const total = gzippedKb(chunk.code);
const scale = total / parts.reduce((sum, { kb }) => sum + kb, 0);
for (const { name, kb } of parts.sort((a, b) => b.kb - a.kb)) print(kb * scale, name);
print(total, 'in all, gzipped');
