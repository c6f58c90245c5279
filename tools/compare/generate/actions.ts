import fc, { type Arbitrary } from 'fast-check';
import type { PlainMap } from '../../../src/input/values';
import { always, listOf, mapOf, merged, oneOf, weighted, type Keys } from './choices';
import { entityId } from './home';
import { actionScript, conditionScript, contentScript, plainScript, returning, scripted } from './scripts';

const data = mapOf({
  entity_id: [50, weighted([1, oneOf('entity')], [1, scripted(entityId)])],
  level: [50, scripted(oneOf(1, '2', [3, 4]))],
  note: [30, plainScript],
});

const ofType = (action: string, keys: Keys = {}) => mapOf({ action: always(action), ...keys });
const service = scripted(oneOf('light.turn_on', 'script.go'));

const single: Arbitrary<PlainMap> = weighted(
  [2, ofType('toggle', { entity: [20, scripted(entityId)] })],
  [2, ofType('more-info', { entity: [30, scripted(entityId)] })],
  [1, ofType('none')],
  [
    1,
    ofType('navigate', {
      navigation_path: [100, scripted(oneOf('/there/0', '#pop'))],
      navigation_replace: [30, fc.boolean()],
    }),
  ],
  [1, ofType('url', { url_path: [100, scripted(oneOf('/local/a.html', '/local/b.html'))] })],
  [2, ofType('call-service', { service: [100, service], service_data: [50, data], data: [20, data] })],
  [
    2,
    ofType('perform-action', {
      perform_action: [100, service],
      data: [50, data],
      target: [40, mapOf({ entity_id: [100, scripted(entityId)] })],
    }),
  ],
  [1, ofType('fire-dom-event', { own: [100, data] })],
  [
    1,
    ofType('toast', {
      toast: [
        100,
        mapOf({ message: [100, weighted([1, oneOf('Done')], [1, contentScript])], duration: [30, oneOf(500)] }),
      ],
    }),
  ],
  [1, ofType('assist', { start_listening: [50, fc.boolean()] })],
  [5, ofType('javascript', { javascript: [100, actionScript] })],
);

const pause: Arbitrary<PlainMap> = weighted(
  [1, mapOf({ delay: [100, scripted(oneOf(300, '700', '1.5s', '3 seconds'))] })],
  [1, mapOf({ wait_completion: [100, conditionScript], timeout: [40, oneOf(2000, '4s')] })],
);

const sequence = ofType('multi-actions', { actions: [100, listOf(weighted([3, single], [2, pause]), 2, 4)] });

export const confirmation = mapOf({
  text: [80, scripted(oneOf('Sure?', 'Really?'))],
  exemptions: [20, oneOf([{ user: 'nobody' }])],
});

/** The page answers each dialog with 1234. */
export const protect = mapOf({
  pin: [60, scripted(oneOf('1234', '9999', ''))],
  password: [40, oneOf('1234', 'other')],
  success_message: [40, oneOf('Welcome')],
  failure_message: always('Wrong'),
});

const extras = mapOf({
  confirmation: [6, confirmation],
  protect: [4, protect],
  haptic: [8, scripted(oneOf('success', 'heavy', 'none'))],
  sound: [3, oneOf('/local/ding.mp3')],
});

const written = merged(weighted([5, single], [1, sequence]), extras);
const whole = returning(
  oneOf("{ action: 'toggle' }", "entity?.state === 'on' ? { action: 'more-info' } : { action: 'none' }"),
);
const action = weighted<unknown>(
  [12, written],
  [1, whole],
  [1, mapOf({ action: [100, scripted(oneOf('toggle', 'none', 'more-info'))] })],
);
const hold = weighted<unknown>(
  [3, action],
  [1, merged(written, mapOf({ repeat: [100, scripted(oneOf(200, 300))], repeat_limit: [40, oneOf(1, 2)] }))],
);

/** The two kinds of gesture cannot be mixed on one target. */
export function slots(prefix: '' | 'icon_', momentary: boolean): Arbitrary<PlainMap> {
  if (momentary) return mapOf({ [`${prefix}press_action`]: [80, action], [`${prefix}release_action`]: [80, action] });
  return mapOf({
    [`${prefix}tap_action`]: [65, action],
    [`${prefix}hold_action`]: [45, hold],
    [`${prefix}double_tap_action`]: [25, action],
  });
}
