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

/** Has `reader` called when one of the entities in `next` changes, in place of those in `last`. */
export function moveReader(reader: Reader, last: Set<string>, next: Set<string>): void {
  for (const entityId of next) {
    if (!last.has(entityId)) readersOf.set(entityId, (readersOf.get(entityId) ?? new Set()).add(reader));
  }
  for (const entityId of last) {
    const readers = readersOf.get(entityId);
    if (!next.has(entityId) && readers?.delete(reader) && !readers.size) readersOf.delete(entityId);
  }
  if (readersOf.size) stopWatching ??= watchHass(wakeReaders);
  else stopWatching = void stopWatching?.();
}
