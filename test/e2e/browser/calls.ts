import type { Locator, Page } from '@playwright/test';
import { expect } from '../support/fixtures';

/** Home Assistant's own button card, making a browser call. */
export const callButton = (name: string, call: object) => ({
  type: 'button',
  name,
  show_icon: false,
  tap_action: { action: 'fire-dom-event', browser_mod: call },
});

export const tap = (page: Page, name: string) =>
  page.locator('hui-button-card').getByText(name, { exact: true }).click();

export const started = (page: Page) => page.waitForFunction('window.browser_mod');

/** Makes a browser call, and waits until it has ended. */
export async function call(page: Page, service: string, data: object = {}): Promise<void> {
  await started(page);
  await page.evaluate(([name, values]) => (window as any).browser_mod.service(name, values), [service, data] as const);
}

/** An action that notes its name, and any form values, in the page. */
export const note = (name: string) => ({
  service: 'browser_mod.javascript',
  data: {
    code: `const { code, ...values } = data; (window.notes ??= []).push('${name}' + (Object.keys(values).length ? JSON.stringify(values) : ''))`,
  },
});

/** Waits for exactly these notes, and clears them. */
export async function expectNotes(page: Page, ...notes: string[]): Promise<void> {
  await expect.poll(() => page.evaluate('window.notes ?? []')).toEqual(notes);
  await page.evaluate('window.notes = []');
}

export const popupOf = (page: Page, tag = ''): Locator => page.locator(`browser-mod-popup${tag && `-${tag}`}`);

export const surfaceOf = (page: Page, tag = ''): Locator => popupOf(page, tag).locator('dialog[open]').first();

export const expectOpen = (page: Page, ...tags: string[]) =>
  expect.poll(() => page.evaluate('window.browser_mod?.openPopups')).toEqual(tags);

/** Waits until a popup has finished opening. */
export async function settled(page: Page, tag = ''): Promise<Locator> {
  const surface = surfaceOf(page, tag);
  await expect(surface).toBeVisible();
  await expect
    .poll(() => surface.evaluate((dialog) => dialog.getAnimations().length + Number(dialog.classList.contains('show'))))
    .toBe(0);
  return popupOf(page, tag);
}

export async function show(page: Page, data: Record<string, unknown>): Promise<Locator> {
  await call(page, 'popup', data);
  return settled(page, data.tag as string | undefined);
}

export const moreInfo = (page: Page): Locator => page.locator('ha-more-info-dialog dialog[open]').first();

export const historyIsClear = (page: Page) => page.waitForFunction('!history.state?.dialog');

export const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

/** For a shared page: no popup is open, and no note is left. */
export async function closeAllPopups(page: Page): Promise<void> {
  await call(page, 'close_popup', { all: true });
  await expectOpen(page);
  await historyIsClear(page);
  await page.evaluate('window.notes = []');
}
