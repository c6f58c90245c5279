import { isMap, type PlainMap } from '../../input/values';
import { fire } from '../core/events';
import { originFor } from '../core/hass';

/** Has Home Assistant do what a card of this config does for the gesture. */
export function runOwnAction(card: HTMLElement, config: PlainMap, gesture: string): void {
  fire(originFor(card), 'hass-action', { config, action: gesture });
}

const withValues = (map: unknown, values: PlainMap): PlainMap => ({ ...(isMap(map) ? map : {}), ...values });

/** The action with a form's values in its data, where they win. UIX's own actions keep their data deeper down. */
export function withFormValues(action: PlainMap, values: PlainMap): PlainMap {
  const filled: PlainMap = { ...action, data: withValues(action.data ?? action.service_data, values) };
  for (const key of ['uix', 'card_mod']) {
    const inner = action[key];
    if (!isMap(inner)) continue;
    const data = withValues(inner.data, {});
    if (inner.action === 'event') filled[key] = { ...inner, data: withValues(data, values) };
    if (inner.action === 'javascript') {
      filled[key] = { ...inner, data: { ...data, variables: withValues(data.variables, values) } };
    }
  }
  return filled;
}
