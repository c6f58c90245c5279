// The entities that generated cards show, and the steps that are taken with them.
import fc, { type Arbitrary } from 'fast-check';
import type { Gesture, State, States, Step } from '../scene';
import { listOf, oneOf, weighted } from './choices';

const RGB = { supported_color_modes: ['hs'], color_mode: 'hs' };
const DEGREES = { unit_of_measurement: '°C', device_class: 'temperature', state_class: 'measurement' };
const BATTERY = { unit_of_measurement: '%', device_class: 'battery' };
const HEATING = { hvac_modes: ['off', 'heat'], temperature: 21, current_temperature: 19.5, supported_features: 1 };
const MEMBERS = { entity_id: ['light.desk', 'switch.pump'] };
const PICTURE = '/static/icons/favicon-192x192.png';

/** The states that each entity can have, besides unavailable. */
const HOME: Record<string, [string, object?][]> = {
  'light.desk': [
    ['on', { ...RGB, brightness: 180, rgb_color: [255, 170, 80], hs_color: [31, 69] }],
    ['off'],
    ['on', { brightness: 20, color_temp: 400, min_mireds: 153, max_mireds: 500 }],
  ],
  'light.hall': [['off'], ['on'], ['on', { ...RGB, rgb_color: [10, 20, 120], hs_color: [235, 92] }]],
  'switch.pump': [['on'], ['off'], ['unknown']],
  'input_boolean.guest': [['off'], ['on', { icon: 'mdi:account' }]],
  'binary_sensor.door': [
    ['on', { device_class: 'door' }],
    ['off', { device_class: 'door' }],
  ],
  'sensor.warmth': [
    ['21.5', DEGREES],
    ['0', DEGREES],
    ['-3.456', DEGREES],
    ['1200', DEGREES],
  ],
  'sensor.battery': [
    ['85', BATTERY],
    ['40', BATTERY],
    ['5', BATTERY],
  ],
  'sensor.word': [['idle'], ['true'], ['10'], ['Two words']],
  'cover.blind': [['open', { current_position: 70 }], ['closed', { current_position: 0 }], ['opening']],
  'climate.floor': [
    ['heat', { ...HEATING, hvac_action: 'heating' }],
    ['off', HEATING],
  ],
  'media_player.radio': [['playing', { media_title: 'A song', entity_picture: PICTURE }], ['paused'], ['off']],
  'person.kim': [['home', { entity_picture: PICTURE }], ['not_home']],
  'lock.gate': [['locked'], ['unlocked']],
  'timer.egg': [
    ['idle', { duration: '0:05:00' }],
    ['active', { duration: '0:05:00', remaining: '0:03:20' }],
    ['paused', { duration: '0:05:00', remaining: '0:01:05' }],
  ],
  'group.all': [
    ['on', MEMBERS],
    ['off', MEMBERS],
  ],
  'input_button.bell': [['2026-06-01T09:00:00+00:00'], ['unknown']],
};

export const entityId: Arbitrary<string> = weighted(
  [3, oneOf('light.desk', 'light.hall', 'switch.pump', 'sensor.warmth')],
  [4, oneOf(...Object.keys(HOME))],
);

function stateOf(id: string): Arbitrary<State> {
  const friendly_name = id.split('.')[1].replace(/^./, (letter) => letter.toUpperCase());
  const named = ([state, attributes]: [string, object?]) => ({ state, attributes: { friendly_name, ...attributes } });
  return weighted([7, oneOf(...HOME[id].map(named))], [1, fc.constant(named(['unavailable']))]);
}

const statesOf = (ids: string[]): Arbitrary<States> =>
  fc.tuple(...ids.map(stateOf)).map((states) => Object.fromEntries(ids.map((id, index) => [id, states[index]])));

export const allStates = statesOf(Object.keys(HOME));

const newStates: Arbitrary<Step> = weighted(
  [2, allStates],
  [1, fc.subarray(Object.keys(HOME), { minLength: 1 }).chain(statesOf)],
).map((states) => ({ do: 'set states', states }));

const gesture: Arbitrary<Gesture> = fc
  .tuple(
    weighted<Gesture['do']>(
      [5, oneOf('tap')],
      [3, oneOf('hold')],
      [3, oneOf('double tap', 'double tap', 'hover', 'press Enter')],
    ),
    weighted<Gesture['on']>([5, oneOf('card')], [2, oneOf('icon')], [1, oneOf('nested card')]),
    oneOf(false, false, true),
    weighted([2, oneOf(0)], [1, fc.integer({ min: 1, max: 40 })]),
  )
  .map(([kind, on, finger, drift]) => {
    if (kind === 'hover') return { do: kind, on };
    if (kind === 'press Enter') return { do: kind, on: 'card' };
    return { do: kind, on, ...(finger && { finger }), ...(drift > 0 && { drift }) };
  });

const pageStep: Arbitrary<Step> = weighted<Step>(
  [3, oneOf(1, 2, 6, 3600).map((seconds) => ({ do: 'wait', seconds }))],
  [3, oneOf(0, 2, 6).map((seconds) => ({ do: 'visit another view', seconds }))],
  [1, oneOf({ do: 'switch edit mode' })],
  [1, oneOf({ do: 'switch dark mode' })],
);

/** Each list has a gesture and a change of states, for most behaviour needs the one and shows after the other. */
export const buttonSteps: Arbitrary<Step[]> = fc
  .tuple(listOf(weighted<Step>([4, gesture], [2, newStates], [3, pageStep]), 4, 6), gesture, newStates)
  .map(([[first, ...rest], early, late]) => [first, early, ...rest.slice(0, -1), late, ...rest.slice(-1)]);

const moreInfo: Arbitrary<Step> = entityId.map((entity) => ({ do: 'open more-info', entity }));

export const styleSteps: Arbitrary<Step[]> = listOf(weighted<Step>([4, newStates], [5, pageStep], [1, moreInfo]), 3, 4);
