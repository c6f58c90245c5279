import type { Page } from 'playwright-core';
import { fieldOf } from '../../../test/e2e/picker/support';
import { cardsOn, dialogOn, fromPage, NARROW, openedDialog } from '../from-page';
import * as steps from '../guide-steps';
import type { Scene, Studio, Subject } from '../scene';

const DESK = { viewport: { width: 1060, height: 760 } };

/** A scene that starts on an empty dashboard, in edit mode. */
const editing = (name: string, take: (page: Page, studio: Studio) => Promise<Subject | void>): Scene => ({
  name: `guide/${name}`,
  pageOptions: DESK,
  async arrange(studio) {
    await studio.open([], '/0?edit=1');
    const subject = await take(studio.page, studio);
    await studio.page.mouse.move(0, 0);
    return subject ?? openedDialog(studio);
  },
});

async function finish(page: Page): Promise<Subject> {
  await steps.save(page);
  await steps.press(page, 'Done');
  await page.locator('hui-card-edit-mode').waitFor({ state: 'detached' });
  return { around: cardsOn(page) };
}

const scenes: Scene[] = [
  {
    name: 'guide/resource',
    pageOptions: DESK,
    async arrange(studio) {
      await studio.page.goto('/config/lovelace/resources');
      await steps.fillInResource(studio.page);
      return openedDialog(studio);
    },
  },
  editing('button-pick', async (page) => {
    await page.setViewportSize({ width: 1060, height: 560 });
    await steps.searchCard(page, 'Button card');
  }),
  editing('button-editor', async (page) => {
    await steps.makeFirstButton(page);
    for (const section of ['Content', 'Color', 'Layout']) await steps.unfold(steps.editorOn(page), section);
    await steps.editorOn(page).getByRole('button', { name: 'Style', exact: true }).scrollIntoViewIfNeeded();
  }),
  editing('button-done', (page) => steps.makeFirstButton(page).then(() => finish(page))),
  editing('style-editor', async (page) => {
    await steps.makeFirstStyle(page);
    await fieldOf(page, 'part').evaluate((field) => field.scrollIntoView({ block: 'start' }));
  }),
  editing('style-done', (page) => steps.makeFirstStyle(page).then(() => finish(page))),
  fromPage('guide/style-yaml', { lightAndDark: false }),
  editing('popup-editor', steps.nameFirstPopup),
  editing('popup-action', async (page) => {
    await steps.nameFirstPopup(page);
    await steps.save(page);
    await steps.makePopupButton(page);
    await steps
      .editorOn(page)
      .locator('[data-path=tap_action]')
      .first()
      .evaluate((field) => field.scrollIntoView({ block: 'center' }));
  }),
  editing('popup-done', async (page) => {
    await steps.nameFirstPopup(page);
    await steps.fillFirstPopup(page);
    await steps.save(page);
    await steps.makePopupButton(page);
    await steps.save(page);
    await steps.press(page, 'Done');
    await page.locator('hui-card-edit-mode').first().waitFor({ state: 'detached' });
    await page.locator('button-card').click();
    await page.locator('browser-mod-popup hui-thermostat-card').waitFor();
    return { around: dialogOn(page), margin: 0 };
  }),
  {
    name: 'guide/tablet-register',
    pageOptions: { viewport: { width: 900, height: 420 } },
    async arrange({ page }) {
      await page.goto('/browser-mod');
      await steps.nameTablet(page);
      await dialogOn(page).waitFor({ state: 'detached' });
      return { around: page.locator('ha-card').first() };
    },
  },
  {
    name: 'guide/doctor',
    pageOptions: NARROW,
    async arrange({ page, open }) {
      await open([
        { type: 'custom:button-card', entity: 'light.kitchen_light', show_stat: true },
        { type: 'custom:bobbin-doctor' },
      ]);
      await page.getByText('light.kitchen_lights').waitFor();
      return { around: page.locator('bobbin-doctor ha-card'), margin: 6 };
    },
  },
];

export default scenes;
