// The demo's entities, and the few more that some cards need.
import { startHomeAssistant, type HomeAssistantInstance } from '../../test/harness/ha/instance';
import { BUNDLE } from '../../test/harness/paths';

/** `files` are other authors' cards. */
export async function startSweepHome(files: string[]): Promise<HomeAssistantInstance> {
  const ha = await startHomeAssistant({ resources: [BUNDLE, ...files] });
  await ha.addIntegration('shopping_list');
  await ha.callService('todo.add_item', { entity_id: 'todo.shopping_list', item: 'Milk' });
  const readings = { moisture: 40, temperature: 19 };
  await ha.setState('plant.fern', 'ok', {
    friendly_name: 'Fern',
    problem: 'none',
    ...readings,
    sensors: { moisture: 'sensor.outside_humidity', temperature: 'sensor.outside_temperature' },
    unit_of_measurement_dict: { moisture: '%', temperature: '°C' },
  });
  await ha.callService('lock.lock', { entity_id: 'lock.kitchen_door' });
  return ha;
}
