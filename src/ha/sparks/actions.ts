import { isMap, type PlainMap } from '../../input/values';
import { fire, listen } from '../core/events';
import { originFor } from '../core/hass';

/** Has Home Assistant do what a card of this config does for the gesture. */
export function runOwnAction(card: HTMLElement, config: PlainMap, gesture: string): void {
  fire(originFor(card), 'hass-action', { config, action: gesture });
}

/** A form spark fires this with its `id` and `data` whenever its values change, and with null as it leaves. */
export const FORM_CHANGED = 'uix-form-data-changed';

/** Gives a function that tells the values of all form sparks inside the element, if it has any. */
export function watchFormValues(holder: HTMLElement): () => PlainMap | undefined {
  const byForm = new Map<string, PlainMap>();
  listen<CustomEvent<{ id: string; data: PlainMap | null }>>(holder, FORM_CHANGED, ({ detail: { id, data } }) => {
    if (data) byForm.set(id, data);
    else byForm.delete(id);
  });
  return () => (byForm.size > 0 ? Object.assign({}, ...byForm.values()) : undefined);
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
