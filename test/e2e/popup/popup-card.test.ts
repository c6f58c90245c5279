import { call, expectOpen, moreInfo, popupOf } from '../browser/calls';
import { expect, test } from '../support/fixtures';

const popupCard = (text: string, more: object) => ({
  type: 'custom:popup-card',
  title: text,
  card: { type: 'markdown', content: `${text} for more_info.entityId` },
  ...more,
});

test('a popup card replaces more-info, and opens by its id @smoke', async ({ open, page, ha, warnings }) => {
  const elsewhere = await ha.createDashboard({ views: [{ cards: [popupCard('Far', { popup_card_id: 'far' })] }] });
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
  await open({ views }, { suffix: '/0?popup-more-info-entity-id=made.up' });
  const popup = popupOf(page);
  await expect(popup.getByText('Made up for made.up')).toBeVisible();
  await expect(page).not.toHaveURL(/popup-more-info/);
  await call(page, 'close_popup');
  await expect(page.locator('hui-card:has(popup-card):visible')).toHaveCount(0);

  await page.locator('hui-tile-card ha-card').click();
  await expect(popup.getByText(`Weather for ${tile.entity}`)).toBeVisible();
  await call(page, 'more_info', { entity: 'light.bed_light' });
  await expect(popup.getByText('Shared for light.bed_light')).toBeVisible();
  await call(page, 'close_popup');

  for (const data of [
    { entity: 'light.ceiling_lights' },
    { entity: tile.entity, ignore_popup_card: true },
    { entity: tile.entity, view: 'history' },
  ]) {
    await call(page, 'more_info', data);
    await expect(moreInfo(page)).toBeVisible();
    await expectOpen(page);
    await call(page, 'more_info');
    await expect(moreInfo(page)).toBeHidden();
  }

  await call(page, 'popup', { popup_card_id: 'local', title: 'Overridden' });
  await expect(popup.locator('span.title')).toHaveText('Overridden');
  await expect(popup.getByRole('button', { name: 'Fine' })).toBeVisible();
  await call(page, 'popup', { popup_card_id: `${elsewhere}/far` });
  await expect(popup.getByText('Far for')).toBeVisible();
  expect(warnings).toEqual([]);
  await call(page, 'popup', { popup_card_id: 'locol', content: 'Fallback' });
  await expect(popup.getByText('Fallback')).toBeVisible();
  expect(warnings).toEqual([expect.stringMatching(/popup_card_id "locol".*Did you mean "local"/)]);
});

test('a popup card shows in edit mode, and its editor saves only what was changed', async ({ open, page, ha }) => {
  const card = popupCard('Garden', {
    popup_card_id: 'garden',
    right_button: 'Water',
    uix: { style: '.title { color: red }' },
  });
  const urlPath = await open([card], { suffix: '/0?edit=1' });
  await expect(page.locator('popup-card').getByRole('button', { name: 'Water' })).toBeVisible();
  await page.locator('hui-card-options').getByRole('button', { name: 'Edit' }).click();
  const editor = page.locator('popup-card-editor');
  const save = () => page.locator('hui-dialog-edit-card').getByRole('button', { name: 'Save' }).click();
  await editor.getByRole('textbox', { name: 'Title', exact: true }).fill('Orchard');
  await expect(editor.locator('ha-entity-picker:visible')).toHaveCount(0);

  await editor.getByText('Closing').click();
  const yaml = editor.locator('.cm-content:visible').first();
  await yaml.fill('service: [');
  await save();
  await expect(page.locator('ha-toast').getByText('cannot be read').first()).toBeVisible();
  await yaml.fill('service: refresh');

  await editor.getByRole('tab', { name: 'Card' }).click();
  await editor.locator('hui-markdown-card-editor .cm-content').fill('Pears');
  await expect(page.locator('hui-dialog-edit-card popup-card').getByText('Pears')).toBeVisible();
  await save();
  await expect
    .poll(async () => (await ha.ws<any>({ type: 'lovelace/config', url_path: urlPath })).views[0].cards[0])
    .toEqual({
      ...card,
      title: 'Orchard',
      dismiss_action: { service: 'refresh' },
      card: { type: 'markdown', content: 'Pears' },
    });
});
