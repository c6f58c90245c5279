// Playwright replaces a worker after each failure. The Home Assistants outlive it, and the next one finds them here.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { copyCode, type Setup } from '../../harness/ha/config-folder';
import { discard, HomeAssistantInstance, startHomeAssistant, type Handle } from '../../harness/ha/instance';
import { isAlive } from '../../harness/ha/server';
import { BUNDLE, INTEGRATION, ROOT } from '../../harness/paths';
import { HA_VERSION } from '../../harness/setup/python';
import { outputOf } from '../../harness/shell';

const KEPT = join(ROOT, '.run', 'servers');

const configuration = {
  input_boolean: { flag: { name: 'Flag' } },
  input_text: { note: { name: 'Note', initial: '', max: 255 } },
  input_number: { level: { name: 'Level', min: 0, max: 100, step: 1, initial: 0 } },
  input_button: { bell: { name: 'Bell' } },
  counter: { taps: { name: 'Taps' } },
  timer: { egg: { name: 'Egg', duration: '00:05:00' } },
  person: null,
};

// A test may write these two files and call `script.reload` or `automation.reload`.
const files = { 'scripts.yaml': '{}', 'automations.yaml': '[]' };
const includes = { script: 'scripts.yaml', automation: 'automations.yaml' };

// Two YAML dashboards, whose files a test writes before it opens them.
const yamlDashboard = (name: string) => ({
  mode: 'yaml',
  filename: `${name}.yaml`,
  title: name,
  show_in_sidebar: false,
});
const lovelace = { dashboards: { 'yaml-main': yamlDashboard('main'), 'yaml-parts': yamlDashboard('parts') } };

const SETUPS = {
  module: { resources: [BUNDLE], configuration: { ...configuration, lovelace }, files, includes },
  integration: { resources: [], integrations: [INTEGRATION], configuration, files, includes },
} satisfies Record<string, Setup>;

export type SetupName = keyof typeof SETUPS;

const fileFor = (setup: SetupName, worker: number) => join(KEPT, `${HA_VERSION}-${setup}-${worker}.json`);
const read = (file: string) => JSON.parse(readFileSync(file, 'utf8')) as Handle;

export function remember(ha: HomeAssistantInstance, setup: SetupName, worker: number): void {
  mkdirSync(KEPT, { recursive: true });
  writeFileSync(fileFor(setup, worker), JSON.stringify(ha.handle));
}

export async function serverFor(setup: SetupName, worker: number): Promise<HomeAssistantInstance> {
  const file = fileFor(setup, worker);
  if (existsSync(file) && isOurs(read(file))) {
    copyCode(read(file).folder, SETUPS[setup]);
    return HomeAssistantInstance.attach(read(file));
  }
  const ha = await startHomeAssistant({ ...SETUPS[setup], stopOnExit: false });
  remember(ha, setup, worker);
  return ha;
}

/** After a reboot, the number may be another program's. */
const isOurs = ({ pid, folder }: Handle) =>
  isAlive(pid) && Boolean(outputOf('ps', ['-ww', '-o', 'args=', '-p', String(pid)])?.includes(folder));

export async function stopKeptServers(): Promise<void> {
  if (!existsSync(KEPT)) return;
  const handles = readdirSync(KEPT).map((name) => read(join(KEPT, name)));
  await Promise.all(handles.filter(isOurs).map(discard));
  rmSync(KEPT, { recursive: true });
}

export default async function globalTeardown(): Promise<void> {
  if (!process.env.BOBBIN_KEEP_HA) await stopKeptServers();
}
