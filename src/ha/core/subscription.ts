import type { Connection, MessageBase } from 'home-assistant-js-websocket';
import type { Undo } from './types';

const FIRST_RETRY_MS = 250;
const SLOWEST_RETRY_MS = 5000;

export interface Refusal {
  message: string;
  translation_key?: string;
}

/**
 * Stays subscribed through dropped connections, restarts and reloads of the integration.
 * The connection's own resubscribing gives up when Home Assistant is back before the integration is.
 */
export function keepSubscribed<Event>(
  connection: Connection,
  message: MessageBase,
  onEvent: (event: Event) => void,
  { onLost, onRefused }: { onLost?: () => void; onRefused?: (refusal: Refusal) => void } = {},
): Undo {
  // Answers to an earlier attempt may still arrive, and are known by its number.
  let attempt = 0;
  let delay = FIRST_RETRY_MS;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let unsubscribe: (() => Promise<void>) | undefined;

  const abandon = () => {
    attempt += 1;
    clearTimeout(timer);
    if (connection.connected) unsubscribe?.().catch(() => undefined);
    unsubscribe = undefined;
  };
  const retry = () => {
    timer = setTimeout(subscribe, delay);
    delay = Math.min(delay * 2, SLOWEST_RETRY_MS);
  };
  const lose = () => {
    abandon();
    onLost?.();
  };
  function subscribe(): void {
    abandon();
    if (!connection.connected) return;
    const thisAttempt = attempt;
    const isAbandoned = () => thisAttempt !== attempt;
    const receive = (event: Event & { closed?: boolean; command?: unknown }) => {
      if (isAbandoned()) return;
      delay = FIRST_RETRY_MS;
      // The integration sends this when it unloads. A command may have a parameter of the same name.
      const isFarewell = event.closed && !event.command;
      if (isFarewell) {
        lose();
        retry();
      } else {
        onEvent(event);
      }
    };
    const accepted = (stop: () => Promise<void>) => {
      if (isAbandoned()) stop().catch(() => undefined);
      else unsubscribe = stop;
    };
    const refused = (refusal: Refusal) => {
      if (isAbandoned()) return;
      retry();
      onRefused?.(refusal);
    };
    connection.subscribeMessage(receive, { ...message }, { resubscribe: false }).then(accepted, refused);
  }
  // The numbers of subscriptions start again on a new socket, so an old one must never be unsubscribed.
  const onDisconnected = () => {
    unsubscribe = undefined;
    lose();
  };
  connection.addEventListener('ready', subscribe);
  connection.addEventListener('disconnected', onDisconnected);
  subscribe();
  return () => {
    connection.removeEventListener('ready', subscribe);
    connection.removeEventListener('disconnected', onDisconnected);
    abandon();
  };
}
