import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { isMap, type PlainMap } from '../../src/input/values';
import { ensureHomeAssistant } from '../../test/harness/setup/python';

/** Reads a dashboard as Home Assistant does. `configFolder` holds secrets.yaml, and is what `/config` means. */
export function readDashboard(file: string, configFolder = dirname(file)): PlainMap {
  const { status, stdout, stderr } = spawnSync(
    ensureHomeAssistant(),
    [join(import.meta.dirname, 'read-yaml.py'), file, configFolder],
    { encoding: 'utf8', maxBuffer: 2 ** 29 },
  );
  if (status !== 0) throw new Error(`${file} cannot be read: ${stderr.trim().split('\n').slice(-4).join('\n')}`);
  for (const line of stderr.split('\n')) if (line.startsWith('The secret')) console.warn(line);
  const read: unknown = JSON.parse(stdout);
  if (!isMap(read)) throw new Error(`${file} is not a dashboard: it should be a map with "views".`);
  // A dashboard made in the UI is saved as .storage/lovelace.NAME.
  return isMap(read.data) && isMap(read.data.config) ? read.data.config : read;
}
