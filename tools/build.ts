import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { rollup, type OutputChunk, type OutputOptions, type RollupOptions } from 'rollup';
import { BUNDLE, INTEGRATION, ROOT } from '../test/harness/paths';
import { npmTool } from '../test/harness/shell';

type Config = RollupOptions & { output: OutputOptions & { file: string } };

/** Each built file's code and source map, by its path. */
export type Built = Map<string, OutputChunk>;

/** Builds the files that `isWanted` picks by their path, or all of them, without writing any. */
export async function buildInMemory(isWanted: (path: string) => boolean = () => true): Promise<Built> {
  // Imported only now, because it reads BOBBIN_FAST_BUILD, which a caller may have set.
  const { default: configs }: { default: Config[] } = await import(join(ROOT, 'rollup.config.mjs'));
  const built: Built = new Map();
  for (const config of configs) {
    const path = join(ROOT, config.output.file);
    if (!isWanted(path)) continue;
    const bundle = await rollup(config);
    const [chunk] = (await bundle.generate(config.output)).output;
    await bundle.close();
    built.set(path, chunk);
    if (dirname(path) === dirname(BUNDLE)) built.set(join(INTEGRATION, 'frontend', basename(path)), chunk);
  }
  return built;
}

/** The bundles and, unless they are drafts, the JSON schema. That lies beside the module, so every install has it. */
function filesOf(built: Built): [path: string, text: string][] {
  const files = [...built].map(([path, { code }]): [string, string] => [path, code]);
  if (process.env.BOBBIN_FAST_BUILD) return files;
  // In a process of its own, because loading the tables of options defines `window`.
  const schema = execFileSync(npmTool('tsx'), [join(ROOT, 'tools', 'schema', 'print.ts')], { encoding: 'utf8' });
  for (const folder of [dirname(BUNDLE), join(INTEGRATION, 'frontend')]) {
    files.push([join(folder, 'bobbin.schema.json'), schema]);
  }
  return files;
}

export async function build(): Promise<void> {
  for (const [path, text] of filesOf(await buildInMemory())) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

/** The files on disk that differ from what was built. */
export function staleFiles(built: Built): string[] {
  return filesOf(built)
    .filter(([path, text]) => !existsSync(path) || readFileSync(path, 'utf8') !== text)
    .map(([path]) => relative(ROOT, path));
}
