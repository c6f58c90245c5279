// The home in which the manual's examples are run and its pictures are taken: the demo, and a little more.
import { startHomeAssistant, type HomeAssistantInstance, type StartOptions } from '../../test/harness/ha/instance';
import { INTEGRATION } from '../../test/harness/paths';
import { demoFile } from '../demo-home';

/** The ID of the browser that the examples send things to. */
export const TABLET = 'hall-tablet';

const scene = (name: string, icon: string, brightness: number) => ({
  name,
  icon,
  entities: { 'light.office_rgbw_lights': { state: 'on', brightness } },
});

const CONFIGURATION = {
  script: { greet: { sequence: [] } },
  scene: [
    scene('Morning', 'mdi:weather-sunset-up', 255),
    scene('Dinner', 'mdi:silverware-fork-knife', 160),
    scene('Film', 'mdi:movie-open', 40),
    scene('Night', 'mdi:weather-night', 5),
  ],
  input_boolean: { guest_mode: { name: 'Guest mode', icon: 'mdi:account-heart', initial: true } },
  input_text: { note: { name: 'Note' } },
};

const sensor = (friendly_name: string, device_class: string, unit_of_measurement?: string) => ({
  friendly_name,
  device_class,
  unit_of_measurement,
});

const STATES: [id: string, state: string | number, attributes: object][] = [
  ['person.anna', 'home', { friendly_name: 'Anna' }],
  ['sensor.anna_phone_battery', 82, sensor("Anna's phone", 'battery', '%')],
  ['sensor.smoke_alarm_battery', 24, sensor('Smoke alarm', 'battery', '%')],
  ['sensor.remote_battery', 6, sensor('Bedroom remote', 'battery', '%')],
  ['sensor.living_room_temperature', 21.5, sensor('Living room temperature', 'temperature', '°C')],
  ['sensor.living_room_humidity', 48, sensor('Living room humidity', 'humidity', '%')],
  ['sensor.freezer_temperature', -9, sensor('Freezer', 'temperature', '°C')],
  ['binary_sensor.front_door_motion', 'off', sensor('Front door motion', 'motion')],
];

export async function startManualHome(options: StartOptions = {}): Promise<HomeAssistantInstance> {
  const configuration = { ...demoFile('configuration'), ...CONFIGURATION };
  const ha = await startHomeAssistant({ resources: [], integrations: [INTEGRATION], configuration, ...options });
  for (const state of STATES) await ha.setState(...state);
  return ha;
}
