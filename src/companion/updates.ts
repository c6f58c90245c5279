import { isMap, type PlainMap } from '../input/values';
import { messageOf, report } from '../problems';
import { api, on, request } from './api';

/** The server keeps no more of a text, and refuses a report that is too large. A `data:` address can be megabytes. */
const LONGEST_TEXT = 4096;

/** The JSON of each topic: as it is now, and as the server knows it. */
const latest = new Map<string, string>();
const sent = new Map<string, string>();

/** Half of an emoji is not valid JSON to the server, which then drops the connection. */
const HALF_CHARACTER_AT_END = /[\ud800-\udbff]$/;

function shorten(_key: string, value: unknown): unknown {
  if (typeof value !== 'string' || value.length <= LONGEST_TEXT) return value;
  return value.slice(0, LONGEST_TEXT).replace(HALF_CHARACTER_AT_END, '');
}

function flush(): void {
  if (!api.ready || !api.registered) {
    sent.clear();
    return;
  }
  const news = [...latest].filter(([topic, json]) => sent.get(topic) !== json);
  if (!news.length) return;
  for (const [topic, json] of news) sent.set(topic, json);
  const data = Object.fromEntries(news.map(([topic, json]) => [topic, JSON.parse(json)]));
  request('update', { browserID: api.browserID, data }).catch((error: unknown) => {
    // Any other failure is the connection's, and all is sent again when that is back.
    if (isMap(error) && error.translation_key) {
      report({ kind: 'limit', where: 'browser_mod/update', what: messageOf(error), mend: '' });
    }
  });
}

/** The server is sent only what it does not know yet. */
export function sendUpdate(data: PlainMap): void {
  for (const [topic, value] of Object.entries(data)) latest.set(topic, JSON.stringify(value ?? null, shorten));
  flush();
}

export function startUpdates(): void {
  api.sendUpdate = sendUpdate;
  on(['browser-mod-config-update', 'browser-mod-disconnected'], flush);
}
