import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { withLooksCopied } from '../src/editing/looks/copying';
import { startHomeAssistant, type HomeAssistantInstance, type StartOptions } from '../test/harness/ha/instance';
import { INTEGRATION, ROOT } from '../test/harness/paths';

export const DEMO_PATH = 'bobbin-demo';

export const demoFile = (name: string) =>
  parse(readFileSync(join(ROOT, 'demo', `${name}.yaml`), 'utf8')) as Record<string, unknown>;

export async function startDemo(options: StartOptions = {}): Promise<HomeAssistantInstance> {
  const ha = await startHomeAssistant({
    resources: [],
    integrations: [INTEGRATION],
    configuration: demoFile('configuration'),
    ...options,
  });
  await ha.setThemes(demoFile('themes'), 'Bobbin');
  await ha.createDashboard(demoFile('templates'), { urlPath: 'bobbin-templates', title: 'Shared templates' });
  // As the editor does when it saves a card with a look.
  const dashboard = withLooksCopied(demoFile('dashboard'), {});
  await ha.createDashboard(dashboard, { urlPath: DEMO_PATH, title: 'Bobbin', inSidebar: true });
  ha.connection.sendMessage({ type: 'browser_mod/settings', key: 'autoRegister', value: true });
  await ha.ws({ type: 'frontend/set_system_data', key: 'core', value: { default_panel: DEMO_PATH } });
  return ha;
}
