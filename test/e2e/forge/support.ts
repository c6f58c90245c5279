import type { Locator, Page } from '@playwright/test';

export const forge = (mold: string, element: object, options: object = {}, outside: object = {}) => ({
  type: 'custom:uix-forge',
  forge: { mold, ...options },
  element,
  ...outside,
});

export const inSection = (cards: object[]) => ({ type: 'sections', sections: [{ type: 'grid', cards }] });

/** Marks the element, and gives the function that tells whether the locator still leads to that one. */
export async function keep(locator: Locator): Promise<() => Promise<boolean>> {
  await locator.evaluate((element: any) => (element.isKept = true));
  return () => locator.evaluate((element: any) => element.isKept === true);
}

export const setEditMode = (page: Page, on: boolean) =>
  page.locator('hui-root').evaluate((root: any, on) => root.lovelace.setEditMode(on), on);

export const nameIn = (locator: Locator) => locator.locator('ha-tile-info [slot=primary]');
