import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { rollup, type OutputChunk, type OutputOptions, type RollupOptions } from 'rollup';
import { BUNDLE, INTEGRATION, ROOT } from '../test/harness/paths';

/** Every built file, by its path, without writing any. */
export async function buildInMemory(): Promise<Map<string, OutputChunk>> {
  const { default: configs } = (await import(join(ROOT, 'rollup.config.mjs'))) as { default: RollupOptions[] };
  const built = new Map<string, OutputChunk>();
  for (const config of configs) {
    const bundle = await rollup(config);
    for (const output of config.output as OutputOptions[]) {
      built.set(join(ROOT, output.file as string), (await bundle.generate(output)).output[0]);
    }
    await bundle.close();
  }
  return built.set(join(INTEGRATION, 'frontend', 'bobbin.js'), built.get(BUNDLE) as OutputChunk);
}

export async function build(): Promise<void> {
  for (const [path, { code }] of await buildInMemory()) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, code);
  }
}

/** The committed files that differ from what the source builds. */
export async function staleFiles(): Promise<string[]> {
  return [...(await buildInMemory())]
    .filter(([path, { code }]) => !existsSync(path) || readFileSync(path, 'utf8') !== code)
    .map(([path]) => relative(ROOT, path));
}
