// Each `ha-state-icon` asks for four Lit contexts, with events that climb the whole page and pass all of the app's
// providers. That is a tenth of what it costs to open a view of buttons, so their icons share one answer to each.
import { hassFor } from './card-parts';
import { appElement } from '../core/hass';
import type { HassEntity, HomeAssistant, Undo } from '../core/types';

type Consumer = (value: unknown, unsubscribe: Undo) => void;

interface ContextRequest extends Event {
  context: unknown;
  callback: Consumer;
  subscribe?: boolean;
}

interface Shared {
  consumers: Map<Consumer, Undo>;
  provided?: boolean;
  value?: unknown;
}

const REQUEST = 'context-request';
const byContext = new Map<unknown, Shared>();

/** The subscription lasts as long as the page. */
function askApp(context: unknown): Shared {
  const shared: Shared = { consumers: new Map() };
  const callback = (value: unknown) => {
    shared.provided = true;
    shared.value = value;
    shared.consumers.forEach((unsubscribe, consumer) => consumer(value, unsubscribe));
  };
  byContext.set(context, shared);
  appElement()?.dispatchEvent(
    Object.assign(new Event(REQUEST), { context, callback, subscribe: true, contextTarget: document.body }),
  );
  return shared;
}

/** What the app does not provide, and any other event, goes the usual way. */
function dispatchEvent(this: Element, event: ContextRequest): boolean {
  const { context, callback } = event;
  const isSubscription = event.subscribe && event.type === REQUEST;
  const shared = isSubscription ? (byContext.get(context) ?? askApp(context)) : undefined;
  if (!shared?.provided) return EventTarget.prototype.dispatchEvent.call(this, event);
  // Not a closure: the minifier moves `askApp` in here, and its lasting callback would then keep the first icon alive.
  const unsubscribe = shared.consumers.delete.bind(shared.consumers, callback);
  shared.consumers.set(callback, unsubscribe);
  callback(shared.value, unsubscribe);
  return true;
}

export const stateIconProperties = (hass: HomeAssistant, stateObj: HassEntity | undefined, icon: unknown) => ({
  hass: hassFor('ha-state-icon', hass),
  stateObj,
  icon,
  dispatchEvent,
});
