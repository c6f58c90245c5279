import type { Page } from '@playwright/test';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { expect } from '../support/fixtures';

export const withId = (id: string) => ({ localStorage: { 'browser_mod-browser-id': id } });

export const register = (ha: HomeAssistantInstance, browserID: string, settings = {}) =>
  ha.ws({ type: 'browser_mod/register', browserID, data: { settings } });

/** Waits until the page gets commands. */
export const online = (page: Page) =>
  page.waitForFunction('window.browser_mod?.ready && browser_mod.browserEntities.browserID');

export const stateOf = (ha: HomeAssistantInstance, entityId: string) =>
  expect.poll(async () => (await ha.getState(entityId))?.state);

export const attributesOf = (ha: HomeAssistantInstance, entityId: string) =>
  expect.poll(async () => (await ha.getState(entityId))?.attributes);

export async function saveScripts(ha: HomeAssistantInstance, scripts: object): Promise<void> {
  ha.writeFile('scripts.yaml', JSON.stringify(scripts));
  await ha.callService('script.reload');
}

/** Other tests share this Home Assistant. */
export async function forgetEverything(ha: HomeAssistantInstance): Promise<void> {
  for (const key of ['autoRegister', 'lockRegister', 'hideHeader', 'titleTemplate', 'defaultPanel']) {
    await ha.ws({ type: 'browser_mod/settings', key });
    await ha.ws({ type: 'browser_mod/settings', key, user: ha.admin.id });
  }
  await ha.callService('browser_mod.deregister_browser', { browser_id_exclude: 'none of them' });
}

export const storeOf = (ha: HomeAssistantInstance): Promise<any> =>
  new Promise((resolve) => {
    const stop = ha.connection.subscribeMessage(
      ({ store }: any) => store && stop.then((unsubscribe) => unsubscribe()).then(() => resolve(store)),
      { type: 'browser_mod/subscribe_store' },
    );
  });
