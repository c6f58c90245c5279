// Home Assistant saves a dashboard whole. This puts one edit together with what was saved elsewhere meanwhile.
import { sameTree } from '../../../input/tree';
import { isMap, own, setOwn, type PlainMap } from '../../../input/values';
import type { Changes } from './changes';
import { templatesOf } from './definitions';

export interface Versions<Value = PlainMap> {
  /** What the edit began with. */
  base: Value;
  mine: Value;
  /** What the server has now. */
  theirs: Value;
}

/** Both have changed the same thing. */
export class Conflict extends Error {
  constructor(readonly template?: string) {
    super('The dashboard was changed elsewhere.');
  }
}

/** An item of any other list may have been moved or replaced, so two changes to one are never mixed. */
const LISTS_OF_CONTAINERS = ['views', 'sections'];

function either({ base, mine, theirs }: Versions<unknown>, ifBothChanged: () => unknown): unknown {
  if (sameTree(mine, base) || sameTree(mine, theirs)) return theirs;
  return sameTree(theirs, base) ? mine : ifBothChanged();
}

function refuse(): never {
  throw new Conflict();
}

function mergeLists({ base, mine, theirs }: Versions<unknown[]>, key: string): unknown[] {
  const added = mine.slice(base.length);
  if (sameTree(mine.slice(0, base.length), base)) return [...theirs, ...added];
  if (mine.length < base.length || theirs.length < base.length) refuse();
  const common = base.map((item, index) => {
    const versions = { base: item, mine: mine[index], theirs: theirs[index] };
    return LISTS_OF_CONTAINERS.includes(key) ? mergeValues(versions, '') : either(versions, refuse);
  });
  return [...common, ...theirs.slice(base.length), ...added];
}

function mergeMaps({ base, mine, theirs }: Versions): PlainMap {
  const merged: PlainMap = {};
  for (const key of Object.keys({ ...theirs, ...mine })) {
    const value = mergeValues({ base: own(base, key), mine: own(mine, key), theirs: own(theirs, key) }, key);
    if (value !== undefined) setOwn<unknown>(merged, key, value);
  }
  return merged;
}

function mergeValues(versions: Versions<unknown>, key: string): unknown {
  const { base, mine, theirs } = versions;
  return either(versions, () => {
    if (isMap(base) && isMap(mine) && isMap(theirs) && key !== 'card') return mergeMaps({ base, mine, theirs });
    const before = base ?? [];
    if (!Array.isArray(before) || !Array.isArray(mine) || !Array.isArray(theirs)) refuse();
    return mergeLists({ base: before, mine, theirs }, key);
  });
}

/** The dashboard with both edits, and with the changes to its templates. Throws a `Conflict` if one would be lost. */
export function mergeDashboards(versions: Versions, changes: Changes): PlainMap {
  const before = templatesOf(versions.base);
  const now = templatesOf(versions.theirs);
  for (const [name, mine] of changes.written) {
    const theirs = own(now, name);
    if (!sameTree(theirs, own(before, name)) && !sameTree(theirs, mine)) throw new Conflict(name);
  }
  return changes.applyTo(mergeMaps(versions));
}
