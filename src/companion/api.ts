import type { IntegrationApi } from '../browser/integration-api';
import { listen } from '../ha/core/events';
import { refusalText } from '../ha/core/refusals';
import type { Undo } from '../ha/core/types';
import { asList, isMap, type PlainMap } from '../input/values';

function moduleApi(): IntegrationApi {
  if (!window.browser_mod) throw new Error("The integration's script works only when Bobbin's module loads it.");
  return window.browser_mod;
}

export const api = moduleApi();

/** Between them, these tell of every change to this browser's record, settings and entities. */
export const BROWSER_CHANGES = ['browser-mod-config-update', 'browser-mod-entities-update'];

/** Listens to one or several events of `window.browser_mod`. */
export function on(types: string | string[], listener: (detail: PlainMap) => void): Undo {
  const undo = asList(types).map((type) => listen<CustomEvent>(api, type, ({ detail }) => listener(detail)));
  return () => undo.forEach((stop) => stop());
}

/** Calls back once, at the first of these events at which the test holds. */
export function onceWhen(types: string | string[], test: () => boolean | null, callback: () => void): void {
  const stop = on(types, () => {
    if (!test()) return;
    stop();
    callback();
  });
}

export async function request<Result>(command: string, fields: PlainMap = {}): Promise<Result | undefined> {
  return api.connection?.sendMessagePromise<Result>({ type: `browser_mod/${command}`, ...fields });
}

/** Sends a change. If the server refuses it, the user is told why and the result is false. */
export async function change(command: string, fields?: PlainMap): Promise<boolean> {
  try {
    await request(command, fields);
    return true;
  } catch (error) {
    // Without a code it is the connection that failed, which Home Assistant shows by itself.
    if (isMap(error) && typeof error.code === 'string') api.refuse(`browser_mod/${command}`, await refusalText(error));
    return false;
  }
}
