import { integrationApi, type IntegrationApi } from '../browser/integration-api';
import { listen } from '../ha/core/events';
import type { Undo } from '../ha/core/types';
import type { PlainMap } from '../input/values';
import { messageOf } from '../problems';

/** The module loads this script, so its object is there. */
export const api = integrationApi() as IntegrationApi;

export function on<Detail = PlainMap>(types: string, listener: (detail: Detail) => void): Undo {
  const undo = types.split(' ').map((type) => listen<CustomEvent>(api, type, ({ detail }) => listener(detail)));
  return () => undo.forEach((stop) => stop());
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
    const { code } = (error ?? {}) as { code?: unknown };
    // Without a code it is the connection that failed, which Home Assistant shows by itself.
    if (typeof code === 'string') api.refuse(`browser_mod/${command}`, messageOf(error));
    return false;
  }
}
