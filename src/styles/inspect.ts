// What the doctor lists about styles.
import type { Problem } from '../problems';
import type { StyleNode } from './node';
import { allStylings } from './styling';

const MEND = 'If it should, run uix_path($0) on the element in the console.';

function nodesInPage(): StyleNode[] {
  const inPage = allStylings().filter(({ target }) => target.element.isConnected);
  return inPage.flatMap(({ node }) => node?.family() ?? []);
}

/** A theme's path is meant for only some of its targets, so one match anywhere is enough. */
export function unmatchedPaths(): Problem[] {
  const problems = new Map<string, Problem>();
  const excused = new Set<string>();
  for (const { tree, children } of nodesInPage()) {
    for (const [path, { where }] of tree?.paths ?? []) {
      const key = where + path;
      const what = `The path "${path}" matches nothing on this page.`;
      // A path that is not valid has no entry, and is reported as such.
      if (children.get(path)?.size === 0) problems.set(key, { kind: 'path', where, what, mend: MEND });
      else excused.add(key);
    }
  }
  for (const key of excused) problems.delete(key);
  return [...problems.values()];
}
