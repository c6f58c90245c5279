import { join } from 'node:path';
import { startHomeAssistant, type HomeAssistantInstance, type StartOptions } from '../../test/harness/ha/instance';
import { BUNDLE } from '../../test/harness/paths';

export type StackName = 'floor' | 'bobbin' | 'plugins';

export interface Stack {
  name: StackName;
  ha: HomeAssistantInstance;
}

export interface PluginPaths {
  'button-card'?: string;
  keypad?: string;
  'browser-mod'?: string;
  uix?: string;
}

const given = (...paths: (string | undefined)[]) => paths.filter((path) => path !== undefined);

export async function startStacks(paths: PluginPaths, only?: string[]): Promise<Stack[]> {
  const plugins = {
    resources: given(paths['button-card'], paths.keypad),
    integrations: given(paths['browser-mod'], paths.uix),
  };
  const setups: [StackName, StartOptions][] = [
    ['floor', { resources: [join(import.meta.dirname, 'floor-card.js')] }],
    ['bobbin', { resources: [BUNDLE] }],
  ];
  if (plugins.resources.length + plugins.integrations.length) setups.push(['plugins', plugins]);
  // The demo's sensors change by themselves, which would count as work.
  const configuration = { demo: undefined };
  return Promise.all(
    setups
      .filter(([name]) => !only || only.includes(name))
      .map(async ([name, setup]) => ({ name, ha: await startHomeAssistant({ ...setup, configuration }) })),
  );
}
