import { sendAction } from '../../ha/core/actions';
import { reportOptionsOf } from '../../input/complaints';
import { text } from '../../input/kinds';
import { readTable } from '../../input/read-table';
import { isMap, type PlainMap } from '../../input/values';
import { LOCK_OPTIONS, passLocks } from '../../locks';

const OPTIONS = { ...LOCK_OPTIONS, id: { kind: text } };

export async function lockedAction(data: PlainMap, origin: HTMLElement): Promise<void> {
  const action = data.locked_action;
  if (!isMap(action)) throw new Error('It needs an action under "locked_action".');
  const config = readTable(OPTIONS, data, reportOptionsOf('The uix action "locked_action"'));
  // A card may build its config anew for each tap, so wrong codes are counted by what it says.
  const attemptsKey = `locked_action ${config.id ?? JSON.stringify(data)}`;
  if (await passLocks(config, origin, attemptsKey)) sendAction(origin, config.entity, action, false);
}
