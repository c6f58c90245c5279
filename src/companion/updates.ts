import type { PlainMap } from '../input/values';
import { api, on, request } from './api';

const latest = new Map<string, unknown>();
const sent = new Map<string, string>();

function flush(): void {
  if (!api.ready || !api.registered) return sent.clear();
  const news = [...latest].filter(([topic, value]) => sent.get(topic) !== JSON.stringify(value));
  if (!news.length) return;
  for (const [topic, value] of news) sent.set(topic, JSON.stringify(value));
  // This fails only with the connection, and all is sent again when that is back.
  request('update', { browserID: api.browserID, data: Object.fromEntries(news) }).catch(() => undefined);
}

/** The server is sent only what it does not know yet. */
export function sendUpdate(data: PlainMap): void {
  for (const [topic, value] of Object.entries(data)) latest.set(topic, value);
  flush();
}

export function startUpdates(): void {
  api.sendUpdate = sendUpdate;
  on('browser-mod-config-update browser-mod-disconnected', flush);
}
