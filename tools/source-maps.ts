import { basename, dirname, relative } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { ROOT } from '../test/harness/paths';
import type { Built } from './build';

export interface MappedBundle {
  code: string;
  /** Its sources are named from the repository's root, as in `src/index.ts`. */
  map: TraceMap;
}

/** The bundles by their file names, such as `panels.js`. */
export function mappedBundles(built: Built): Map<string, MappedBundle> {
  const bundles = new Map<string, MappedBundle>();
  for (const [path, { code, map }] of built) {
    // The integration's copy of a bundle comes after it.
    if (!map || bundles.has(basename(path))) continue;
    const sources = map.sources.map((source) => relative(ROOT, `${dirname(path)}/${source}`));
    bundles.set(basename(path), {
      code,
      map: new TraceMap({ version: 3, sources, names: map.names, mappings: map.mappings }),
    });
  }
  return bundles;
}

const SERVED_AS: Record<string, string> = {
  'bobbin.js': 'bobbin.js',
  'bobbin-editing.js': 'bobbin-editing.js',
  'browser_mod.js': 'bobbin.js',
  'browser_mod_companion.js': 'companion.js',
  'browser_mod_panels.js': 'panels.js',
};

/** The file name of the bundle behind an address such as `/browser_mod.js?0.1.0`, if it is one of Bobbin's. */
export function bundleAt(address: string): string | undefined {
  const [path] = address.split('?');
  return SERVED_AS[basename(path)];
}

/** As in `http://ha.local/local/bobbin.js?v=2:14:5310`, or `bobbin.js:14:5310` as a console shortens it. */
const PLACE = /([^\s(@]+):(\d+):(\d+)/g;

/** Rewrites each place in a bundle as a place in the source, and leaves all else as it is. */
export function mapTrace(trace: string, bundles: Map<string, MappedBundle>): string {
  return trace.replace(PLACE, (place, address: string, line: string, column: string) => {
    const bundle = bundles.get(bundleAt(address) ?? '');
    if (!bundle || Number(line) < 1 || Number(column) < 1) return place;
    // Browsers count columns from 1, and source maps from 0.
    const found = originalPositionFor(bundle.map, { line: Number(line), column: Number(column) - 1 });
    return found.source === null ? place : `${found.source}:${found.line}:${found.column + 1}`;
  });
}
