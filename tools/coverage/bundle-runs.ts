import type { Profiler } from 'node:inspector';
import { eachMapping } from '@jridgewell/trace-mapping';
import type { MappedBundle } from '../source-maps';

/** A place in a source file that a bundle has code for. Lines count from 1, and columns from 0. */
export interface Spot {
  line: number;
  column: number;
  ran: boolean;
}

/** For each character of the code, 1 if it ran. */
function charactersRun(code: string, { functions }: Profiler.ScriptCoverage): Uint8Array {
  const ran = new Uint8Array(code.length);
  // A test may serve the bundle with more code before it, and then no offset fits.
  if (functions[0]?.ranges[0].endOffset !== code.length) return ran;
  // V8 lists outer ranges first, so each inner one overrules them.
  for (const { ranges, isBlockCoverage } of functions) {
    for (const { startOffset, endOffset, count } of ranges) {
      // Without blocks, it is known only that some of the function ran.
      ran.fill(count > 0 && isBlockCoverage ? 1 : 0, startOffset, endOffset);
    }
  }
  return ran;
}

function offsetsOfLines(code: string): number[] {
  return [0, ...[...code.matchAll(/\n/g)].map(({ index }) => index + 1)];
}

/** The spots of each source file in the bundle, and whether each ran in any of the pages that loaded it. */
export function spotsOf({ code, map }: MappedBundle, loads: Profiler.ScriptCoverage[]): Map<string, Spot[]> {
  const runs = loads.map((load) => charactersRun(code, load));
  const lineOffsets = offsetsOfLines(code);
  const spots = new Map<string, Spot[]>();
  eachMapping(map, (mapping) => {
    if (mapping.source === null) return;
    const offset = lineOffsets[mapping.generatedLine - 1] + mapping.generatedColumn;
    const inFile = spots.get(mapping.source) ?? [];
    inFile.push({ line: mapping.originalLine, column: mapping.originalColumn, ran: runs.some((run) => run[offset]) });
    spots.set(mapping.source, inFile);
  });
  return spots;
}
