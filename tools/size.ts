// Prints the bundle's gzipped size, and roughly what each folder and package adds to it.
import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { buildInMemory } from './build';
import { BUNDLE } from '../test/harness/paths';

const kB = (code: string) => gzipSync(code, { level: 9 }).length / 1000;
const chunk = (await buildInMemory()).get(BUNDLE);
const parts = new Map<string, string>();
for (const [id, { code }] of Object.entries(chunk?.modules ?? {})) {
  const name = /node_modules\/@?(lit|[^/]+)/.exec(id)?.[1] ?? /src\/[^/]+/.exec(id)?.[0] ?? id;
  parts.set(name, `${parts.get(name) ?? ''}${code ?? ''}\n`);
}
const sizes = [...parts].map(([name, code]) => ({ name, size: kB(transformSync(`{${code}}`, { minify: true }).code) }));
const total = kB(chunk?.code ?? '');
const scale = total / sizes.reduce((sum, { size }) => sum + size, 0);
for (const { name, size } of sizes.sort((a, b) => b.size - a.size))
  console.log(`${(size * scale).toFixed(1).padStart(6)} kB  ${name}`);
console.log(`${total.toFixed(1).padStart(6)} kB  in all, gzipped`);
