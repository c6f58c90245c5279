// A dashboard in edit mode, with one card on each view.
import type { Page } from '@playwright/test';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { historyIsClear } from '../browser/calls';
import { expect } from '../support/fixtures';
import { goTo } from '../support/shared-page';
import { openStyle } from './support';

/** Home Assistant's `red`. */
export const THEME_RED = 'rgb(244, 67, 54)';

export const viewsOf = (cards: Record<string, object>) =>
  Object.entries(cards).map(([path, card]) => ({
    path,
    type: 'sections',
    sections: [{ type: 'grid', cards: [card] }],
  }));

export const dialogOf = (page: Page) => page.locator('hui-dialog-edit-card, hui-dialog-edit-badge');

export async function styleCard(page: Page, path: string): Promise<void> {
  await goTo(page, path);
  const index = await page.locator('hui-root').evaluate(async (root: any, view) => {
    await root.updateComplete;
    return root.lovelace.config.views.findIndex((each: any) => view.endsWith(`/${each.path}`));
  }, path);
  await expect(page.locator('hui-view')).toHaveJSProperty('index', index);
  await page.locator('hui-card-edit-mode').click();
  await openStyle(page);
}

export async function leave(page: Page, button: 'Save' | 'Cancel'): Promise<void> {
  await dialogOf(page).getByRole('button', { name: button, exact: true }).click();
  await expect(dialogOf(page).locator('ha-dialog')).toHaveCount(0);
  await historyIsClear(page);
}

/** The config as the dialog would save it. */
export const editedConfig = (page: Page) =>
  page.locator('hui-dialog-edit-card').evaluate((dialog: any) => dialog._cardConfig);

export async function savedView(ha: HomeAssistantInstance, dashboard: string, path: string) {
  const { views } = await ha.ws<any>({ type: 'lovelace/config', url_path: dashboard });
  return views.find((view: any) => view.path === path);
}
