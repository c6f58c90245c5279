// Holds back what the server says until the page is ready for it, so that both pages hear it in the same portions.
import { isMap } from '../../../src/input/values';
import { THEIR_DASHBOARD } from '../scene';
import { nextTask, realSetTimeout } from './clock';
import { record } from './outgoing';

interface Message {
  id?: number;
  type: string;
  [key: string]: unknown;
}

/** These would change the states under the other page and the other cells. */
const NOT_SENT = ['call_service', 'execute_script', 'fire_event', 'frontend/set_user_data'];
const PATIENCE_MS = 10_000;

const unanswered = new Set<number | undefined>();
let held: Message[] | undefined;
let isTheirs = false;
let isOwnPing = false;
let socket: WebSocket | undefined;
let onAnswered: (() => void) | undefined;

function receive(event: MessageEvent<string>): void {
  if (!held || !event.isTrusted) return;
  event.stopImmediatePropagation();
  const messages: Message[] = [JSON.parse(event.data)].flat();
  for (const message of messages) {
    if (isTheirs && isMap(message.result)) message.result = message.result[THEIR_DASHBOARD] ?? message.result;
    held.push(message);
    if (message.type !== 'event') unanswered.delete(message.id);
  }
  if (!unanswered.size) onAnswered?.();
}

export function installSocket(): void {
  window.WebSocket = class extends WebSocket {
    constructor(url: string | URL, protocols?: string | string[]) {
      if (new URL(url, location.href).host !== location.host) throw new Error('Other sites are blocked.');
      super(url, protocols);
      if (!this.url.endsWith('/api/websocket')) return;
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      socket = this;
      this.addEventListener('message', receive);
    }

    override send(text: string): void {
      if (!held || this !== socket) return super.send(text);
      const { id, ...message }: Message = JSON.parse(text);
      if (message.type === 'ping' && !isOwnPing) {
        // The frontend drops its connection if a pong is late, and by this clock any wait can be a long one.
        queueMicrotask(() =>
          this.dispatchEvent(new MessageEvent('message', { data: JSON.stringify({ id, type: 'pong' }) })),
        );
      } else if (NOT_SENT.includes(message.type)) {
        const { type, domain, service, service_data: data, target } = message;
        // The frontend writes each uncaught error to the server's log, with a trace that names the plugin's own code.
        if (type !== 'call_service') record(type, message);
        else if (domain !== 'system_log') record(`call ${domain}.${service}`, { data, target });
        held.push({ id, type: 'result', success: true, result: { context: {}, response: {} } });
      } else {
        if (id) unanswered.add(id);
        super.send(text);
      }
    }
  };
}

export function holdMessages(forTheirs: boolean): void {
  isTheirs = forTheirs;
  held ??= [];
}

function allAnswered(): Promise<void> {
  return new Promise((resolve) => {
    onAnswered = resolve;
    realSetTimeout(resolve, PATIENCE_MS);
    if (!unanswered.size) resolve();
  });
}

export const expectsMessages = (): boolean => Boolean(unanswered.size || held?.length);

/** Hands the page all that the server has to say by now. The answer to a ping comes after the rest. */
export async function deliverMessages(ping: () => unknown): Promise<void> {
  await allAnswered();
  isOwnPing = true;
  ping();
  isOwnPing = false;
  await allAnswered();
  unanswered.clear();
  socket?.dispatchEvent(new MessageEvent('message', { data: JSON.stringify(held?.splice(0) ?? []) }));
  await nextTask();
}
