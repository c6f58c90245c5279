import type { States } from './scene';

export const MOODS = ['on', 'off', 'unavailable'] as const;
export type Mood = (typeof MOODS)[number];

const FORECAST = [{ datetime: '2026-06-02T12:00:00+00:00', condition: 'rainy', temperature: 18, templow: 9 }];

/** The state that stands for on, the one for off, and the attributes while on. */
const KINDS: Record<string, [string, string, object?]> = {
  binary_sensor: ['on', 'off', { device_class: 'door' }],
  input_boolean: ['on', 'off'],
  input_number: ['42.0', '0.0', { min: 0, max: 100, step: 1 }],
  input_select: ['Evening', 'None', { options: ['None', 'Evening'] }],
  input_text: ['Some text', ''],
  input_datetime: ['07:30:00', '00:00:00', { has_time: true, has_date: false, hour: 7, minute: 30 }],
  input_button: ['2026-06-01T09:00:00+00:00', 'unknown'],
  light: [
    'on',
    'off',
    { brightness: 180, rgb_color: [255, 170, 80], hs_color: [31, 69], color_mode: 'hs', supported_color_modes: ['hs'] },
  ],
  sensor: ['21.5', '0', { unit_of_measurement: '°C', device_class: 'temperature' }],
  switch: ['on', 'off'],
  fan: ['on', 'off', { percentage: 66 }],
  cover: ['open', 'closed', { current_position: 70 }],
  climate: [
    'heat',
    'off',
    { temperature: 21, current_temperature: 19.5, hvac_action: 'heating', hvac_modes: ['off', 'heat'] },
  ],
  media_player: ['playing', 'off', { media_title: 'A song', media_artist: 'A band', volume_level: 0.4 }],
  alarm_control_panel: ['armed_home', 'disarmed'],
  person: ['home', 'not_home'],
  device_tracker: ['home', 'not_home'],
  weather: ['sunny', 'clear-night', { temperature: 17, temperature_unit: '°C', humidity: 60, forecast: FORECAST }],
  vacuum: ['cleaning', 'docked', { battery_level: 80 }],
  lock: ['unlocked', 'locked'],
  timer: ['paused', 'idle', { duration: '0:05:00', remaining: '0:03:20' }],
  update: ['on', 'off', { installed_version: '1.0', latest_version: '1.1' }],
  camera: ['streaming', 'idle'],
  scene: ['2026-06-01T09:00:00+00:00', 'unknown'],
  counter: ['3', '0'],
  number: ['42', '0'],
  select: ['One', 'Two'],
  plant: ['problem', 'ok'],
  ...Object.fromEntries(
    ['script', 'automation', 'group', 'humidifier', 'remote', 'calendar'].map((domain) => [domain, ['on', 'off']]),
  ),
};

export const DOMAINS = Object.keys(KINDS);

export function entitiesIn(config: unknown): string[] {
  const text = JSON.stringify(config).replace(/\\n/g, ' ');
  return [...new Set(text.match(new RegExp(`\\b(${DOMAINS.join('|')})\\.[a-z\\d]+(_[a-z\\d]+)*\\b`, 'g')))];
}

export function makeUpStates(entityIds: string[], mood: Mood): States {
  const states: States = {};
  for (const entityId of entityIds) {
    const [domain, name] = entityId.split('.');
    const [on, off, attributes] = KINDS[domain];
    const state = { on, off, unavailable: 'unavailable' }[mood];
    const goesWhenOff = mood !== 'on' && ['light', 'media_player'].includes(domain);
    states[entityId] = {
      state,
      attributes: { friendly_name: name.replace(/_/g, ' '), ...(!goesWhenOff && attributes) },
    };
  }
  return states;
}
