// Which templates have read which entities, so that a change of state wakes only those.
import { watchHass } from '../ha/core/hass';
import type { HomeAssistant, Undo } from '../ha/core/types';

type Reader = () => void;

const readersOf = new Map<string, Set<Reader>>();
let stopWatching: Undo | undefined;

function wakeReaders({ states }: HomeAssistant, previous: HomeAssistant | undefined): void {
  if (states === previous?.states) return;
  const due = new Set<Reader>();
  readersOf.forEach((readers, entityId) => {
    if (states[entityId] !== previous?.states[entityId]) readers.forEach((reader) => due.add(reader));
  });
  due.forEach((reader) => reader());
}

function addReader(entityId: string, reader: Reader): void {
  const readers = readersOf.get(entityId) ?? new Set();
  readers.add(reader);
  readersOf.set(entityId, readers);
}

function removeReader(entityId: string, reader: Reader): void {
  const readers = readersOf.get(entityId);
  readers?.delete(reader);
  if (readers?.size === 0) readersOf.delete(entityId);
}

/** Has `reader` called when one of the entities in `next` changes, in place of those in `last`. */
export function moveReader(reader: Reader, last: Set<string>, next: Set<string>): void {
  for (const entityId of next) {
    if (!last.has(entityId)) addReader(entityId, reader);
  }
  for (const entityId of last) {
    if (!next.has(entityId)) removeReader(entityId, reader);
  }
  if (readersOf.size > 0) {
    stopWatching ??= watchHass(wakeReaders);
  } else {
    stopWatching?.();
    stopWatching = undefined;
  }
}
