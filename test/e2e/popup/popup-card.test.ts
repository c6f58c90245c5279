import type { Page } from '@playwright/test';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { call, closeAllPopups, expectOpen, historyIsClear, moreInfo, popupOf } from '../browser/calls';
import { expect, test } from '../support/fixtures';
import { sharePage, takeWarnings } from '../support/shared-page';

const popupCard = (text: string, more: object) => ({
  type: 'custom:popup-card',
  title: text,
  card: { type: 'markdown', content: `${text} for more_info.entityId` },
  ...more,
});

test.describe('a popup card @smoke', () => {
  const tile = { type: 'tile', entity: 'sensor.outside_temperature' };
  const views = [
    {
      cards: [
        tile,
        popupCard('Weather', { target: { entity_id: [tile.entity] } }),
        popupCard('Made up', { entity: 'made.up' }),
      ],
    },
    {
      type: 'sections',
      sections: [
        {
          type: 'grid',
          cards: [
            popupCard('Shared', { entity: 'light.bed_light', popup_card_all_views: true }),
            popupCard('Local', { entity: 'light.ceiling_lights', popup_card_id: 'local', right_button: 'Fine' }),
          ],
        },
      ],
    },
  ];
  let elsewhere: string;

  sharePage(async ({ open, page, ha }) => {
    elsewhere = await ha.createDashboard({ views: [{ cards: [popupCard('Far', { popup_card_id: 'far' })] }] });
    await open({ views }, { suffix: '/0?popup-more-info-entity-id=made.up' });
    await popupOf(page).getByText('Made up for').waitFor();
  });

  test('opens from the address, which then forgets it', async ({ page }) => {
    await expect(popupOf(page).getByText('Made up for made.up')).toBeVisible();
    await expect(page).not.toHaveURL(/popup-more-info/);
  });

  test.describe(() => {
    test.beforeEach(({ page }) => closeAllPopups(page));

    test('takes no room in its view', async ({ page }) => {
      await expect(page.locator('hui-card:has(popup-card):visible')).toHaveCount(0);
    });

    test("replaces its entity's more-info", async ({ page }) => {
      await page.locator('hui-tile-card ha-card').click();
      await expect(popupOf(page).getByText(`Weather for ${tile.entity}`)).toBeVisible();
    });

    test('for all views works from another view', async ({ page }) => {
      await call(page, 'more_info', { entity: 'light.bed_light' });
      await expect(popupOf(page).getByText('Shared for light.bed_light')).toBeVisible();
    });

    for (const [when, data] of Object.entries({
      'it stands in another view': { entity: 'light.ceiling_lights' },
      'the call ignores it': { entity: tile.entity, ignore_popup_card: true },
      'the call asks for the history': { entity: tile.entity, view: 'history' },
    })) {
      test(`leaves more-info alone if ${when}`, async ({ page }) => {
        await call(page, 'more_info', data);
        await expect(moreInfo(page)).toBeVisible();
        await expectOpen(page);
        await call(page, 'more_info');
        await expect(moreInfo(page)).toBeHidden();
        await historyIsClear(page);
      });
    }

    test("opens by its id, under the call's own options", async ({ page }) => {
      const popup = popupOf(page);
      await call(page, 'popup', { popup_card_id: 'local', title: 'Overridden' });
      await expect(popup.locator('span.title')).toHaveText('Overridden');
      await expect(popup.getByRole('button', { name: 'Fine' })).toBeVisible();
    });

    test('opens by its id from another dashboard', async ({ page }) => {
      await call(page, 'popup', { popup_card_id: `${elsewhere}/far` });
      await expect(popupOf(page).getByText('Far for')).toBeVisible();
    });

    test("with a misspelt id is named, and the call's own content shows", async ({ page, warnings }) => {
      await call(page, 'popup', { popup_card_id: 'locol', content: 'Fallback' });
      await expect(popupOf(page).getByText('Fallback')).toBeVisible();
      await takeWarnings(warnings, /popup_card_id "locol".*Did you mean "local"/);
    });
  });
});

test.describe('in edit mode, a popup card', () => {
  const card = popupCard('Garden', {
    popup_card_id: 'garden',
    right_button: 'Water',
    uix: { style: '.title { color: red }' },
  });
  let urlPath: string;

  const saved = async (ha: HomeAssistantInstance) =>
    (await ha.ws<any>({ type: 'lovelace/config', url_path: urlPath })).views[0].cards[0];
  const save = (page: Page) => page.locator('hui-dialog-edit-card').getByRole('button', { name: 'Save' }).click();

  async function openEditor(page: Page) {
    await expect(page.locator('popup-card-editor')).toHaveCount(0);
    await historyIsClear(page);
    await page.locator('hui-card-options').getByRole('button', { name: 'Edit' }).click();
    return page.locator('popup-card-editor');
  }

  sharePage(
    async ({ open }) => {
      urlPath = await open([card], { suffix: '/0?edit=1' });
    },
    { mayWarn: true },
  );

  test('shows its popup in the view', async ({ page }) => {
    await expect(page.locator('popup-card').getByRole('button', { name: 'Water' })).toBeVisible();
  });

  test('is saved with only what was changed', async ({ page, ha }) => {
    const editor = await openEditor(page);
    await editor.getByRole('textbox', { name: 'Title', exact: true }).fill('Orchard');
    await expect(editor.locator('ha-entity-picker:visible')).toHaveCount(0);
    await editor.getByRole('tab', { name: 'Card' }).click();
    await editor.locator('hui-markdown-card-editor .cm-content').fill('Pears');
    await expect(page.locator('hui-dialog-edit-card popup-card').getByText('Pears')).toBeVisible();
    await save(page);
    await expect
      .poll(() => saved(ha))
      .toEqual({ ...card, title: 'Orchard', card: { type: 'markdown', content: 'Pears' } });
  });

  test("is not saved until an action's YAML can be read", async ({ page, ha }) => {
    const before = await saved(ha);
    const editor = await openEditor(page);
    await editor.getByRole('textbox', { name: 'Title', exact: true }).fill('Meadow');
    await editor.getByRole('heading', { name: 'Closing' }).click();
    const yaml = editor.locator('.cm-content:visible').first();
    await yaml.fill('service: [');
    await save(page);
    await expect(page.locator('ha-toast').getByText('cannot be read').first()).toBeVisible();
    await yaml.fill('service: refresh');
    await editor.getByRole('tab', { name: 'Card' }).click();
    await expect(editor.locator('hui-markdown-card-editor .cm-content')).toBeVisible();
    await save(page);
    await expect.poll(() => saved(ha)).toEqual({ ...before, title: 'Meadow', dismiss_action: { service: 'refresh' } });
  });

  test('offers the other cards when its card type is changed', async ({ page, ha }) => {
    const editor = await openEditor(page);
    await editor.getByRole('tab', { name: 'Card' }).click();
    await editor.getByRole('button', { name: 'Change card type' }).click();
    await editor.locator('hui-card-picker ha-input-search input').fill('Vertical stack');
    await editor.locator('hui-card-picker .card', { hasText: 'Vertical stack' }).locator('.overlay').first().click();
    await expect(editor.locator('hui-stack-card-editor')).toBeVisible();
    await save(page);
    await expect.poll(() => saved(ha)).toMatchObject({ card: { type: 'vertical-stack' } });
  });
});
