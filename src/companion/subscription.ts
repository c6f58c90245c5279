import type { Connection, MessageBase } from 'home-assistant-js-websocket';
import type { Undo } from '../ha/core/types';

const FIRST_RETRY = 250;
const SLOWEST_RETRY = 5000;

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
  let attempt = 0;
  let delay = FIRST_RETRY;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let unsubscribe: (() => Promise<void>) | undefined;

  const abandon = () => {
    attempt++;
    clearTimeout(timer);
    if (connection.connected) unsubscribe?.().catch(() => undefined);
    unsubscribe = undefined;
  };
  const retry = () => {
    timer = setTimeout(subscribe, delay);
    delay = Math.min(delay * 2, SLOWEST_RETRY);
  };
  const lose = () => {
    abandon();
    onLost?.();
  };
  function subscribe(): void {
    abandon();
    if (!connection.connected) return;
    const own = attempt;
    const receive = (event: Event & { closed?: boolean; command?: unknown }) => {
      if (own !== attempt) return;
      delay = FIRST_RETRY;
      if (!event.closed || event.command) return onEvent(event);
      lose();
      retry();
    };
    connection.subscribeMessage(receive, { ...message }, { resubscribe: false }).then(
      (stop) => (own === attempt ? void (unsubscribe = stop) : stop().catch(() => undefined)),
      (refusal: Refusal) => {
        if (own !== attempt) return;
        retry();
        onRefused?.(refusal);
      },
    );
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
