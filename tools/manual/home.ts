// The home in which the manual's examples are run and its pictures are taken.
import { startHomeAssistant, type HomeAssistantInstance } from '../../test/harness/ha/instance';
import { INTEGRATION } from '../../test/harness/paths';
import { demoFile } from '../demo-home';

export function startManualHome(): Promise<HomeAssistantInstance> {
  return startHomeAssistant({ resources: [], integrations: [INTEGRATION], configuration: demoFile('configuration') });
}
