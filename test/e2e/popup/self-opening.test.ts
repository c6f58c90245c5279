// Popup cards that open by the address's hash, or by conditions.
import type { Page } from '@playwright/test';
import {
  call,
  closeAllPopups,
  expectNotes,
  expectOpen,
  historyIsClear,
  moreInfo,
  note,
  popupOf,
  press,
  settled,
  show,
} from '../browser/calls';
import { expect, navigate, openDashboard, test } from '../support/fixtures';
import { goTo, sharePage } from '../support/shared-page';

const markdown = (content: string) => ({ type: 'markdown', content });
const popupCard = (title: string, more: object) => ({
  type: 'custom:popup-card',
  title,
  card: markdown(`Inside ${title}`),
  ...more,
});
const link = (name: string, navigation_path: string) => ({
  type: 'custom:button-card',
  name,
  tap_action: { action: 'navigate', navigation_path },
});
const isOn = (entity: string) => [{ condition: 'state', entity, state: 'on' }];

const hashOf = (page: Page) => expect.poll(() => page.evaluate('decodeURI(location.hash)'));

async function expectShown(page: Page, title: string): Promise<void> {
  await expect(popupOf(page).getByText(`Inside ${title}`)).toBeVisible();
  await settled(page);
}

/** Opening takes turns with closing, so once this call has ended, a popup that was due is open. */
async function expectClosed(page: Page): Promise<void> {
  await call(page, 'close_popup', { tag: 'none-such' });
  expect(await page.evaluate('window.browser_mod.openPopups')).toEqual([]);
}

const editMode = (page: Page, on: boolean) =>
  page.locator('hui-root').evaluate(async (root: any, value) => {
    root.lovelace.setEditMode(value);
    await root.getRootNode().host.updateComplete;
    await root.updateComplete;
  }, on);

test.describe('a popup with a hash', () => {
  let urlPath: string;
  const views = [
    {
      path: 'main',
      cards: [
        link('Cellar', '#cellar'),
        popupCard('cellar', {
          hash: '#cellar',
          card: { type: 'vertical-stack', cards: [markdown('Inside cellar'), link('Attic', '#attic')] },
        }),
        popupCard('attic', { hash: 'attic', dismiss_action: note('dismissed') }),
        popupCard('kitchen', { hash: '#küche 2' }),
        popupCard('frame', { hash: '#frame', card: { type: 'iframe', url: '/robots.txt' } }),
      ],
    },
    { path: 'before', cards: [markdown('Before')] },
  ];

  sharePage(async ({ open }) => {
    urlPath = await open({ views }, { suffix: '/before' });
  });

  test.beforeEach(async ({ page }) => {
    await closeAllPopups(page);
    await goTo(page, `/${urlPath}/before`);
    await goTo(page, `/${urlPath}/main`);
  });

  const tapCellar = (page: Page) => page.locator('hui-view button-card').getByText('Cellar').click();

  test('opens on navigating there, and Back closes it @smoke', async ({ page }) => {
    await tapCellar(page);
    await expectShown(page, 'cellar');
    await hashOf(page).toBe('#cellar');
    await page.evaluate('history.back()');
    await expectOpen(page);
    await expect(page).toHaveURL(/\/main$/);
  });

  test('clears the hash when it is closed, and one Back then leaves the view @smoke', async ({ page }) => {
    await tapCellar(page);
    await expectShown(page, 'cellar');
    await press(page, 'Close');
    await expectOpen(page);
    await historyIsClear(page);
    await expect(page).toHaveURL(/\/main$/);
    await page.evaluate('history.back()');
    await expect(page).toHaveURL(/\/before$/);
  });

  test('gives way to another, which leaves no hash behind', async ({ page }) => {
    await tapCellar(page);
    await expectShown(page, 'cellar');
    await popupOf(page).getByText('Attic').click();
    await expectShown(page, 'attic');
    await hashOf(page).toBe('#attic');
    await press(page, 'Close');
    await expectNotes(page, 'dismissed');
    await historyIsClear(page);
    await expect(page).toHaveURL(/\/main$/);
    await expectClosed(page);
  });

  test('keeps its hash when more-info is closed over it by Back', async ({ page }) => {
    await tapCellar(page);
    await expectShown(page, 'cellar');
    await call(page, 'more_info', { entity: 'sun.sun' });
    await expect(moreInfo(page)).toBeVisible();
    await page.evaluate('history.back()');
    await expect(moreInfo(page)).toBeHidden();
    await hashOf(page).toBe('#cellar');
    await expectOpen(page, 'standard');
  });

  test('loses its hash when another popup replaces it', async ({ page }) => {
    await tapCellar(page);
    await expectShown(page, 'cellar');
    await show(page, { content: 'Other' });
    await hashOf(page).toBe('');
    await expect(popupOf(page).getByText('Other')).toBeVisible();
  });

  test('follows a hash that is typed into the address, with any letters', async ({ page }) => {
    await page.evaluate('location.hash = "küche 2"');
    await expectShown(page, 'kitchen');
    await page.evaluate('location.hash = "attic"');
    await expectShown(page, 'attic');
    await page.evaluate('location.hash = "unknown"');
    await expectOpen(page);
    await hashOf(page).toBe('#unknown');
  });

  test('opens from another view, and closes on leaving for one', async ({ page }) => {
    await navigate(page, `/${urlPath}/before#attic`);
    await expectShown(page, 'attic');
    await call(page, 'navigate', { path: `/${urlPath}/main` });
    await expectOpen(page);
    await expect(page).toHaveURL(/\/main$/);
  });

  test('closes on Back also with a frame in it', async ({ page }) => {
    await call(page, 'navigate', { path: '#frame' });
    await settled(page);
    await hashOf(page).toBe('#frame');
    await page.evaluate('history.back()');
    await expectOpen(page);
    await expect(page).toHaveURL(/\/main$/);
  });

  test('stays closed in edit mode', async ({ page }) => {
    await editMode(page, true);
    await call(page, 'navigate', { path: '#cellar' });
    await expectClosed(page);
    await call(page, 'navigate', { path: `/${urlPath}/main` });
    await editMode(page, false);
  });

  for (const view of ['/main', '']) {
    test(`opens on loading a link to the dashboard${view}, and Back stays there`, async ({ page }) => {
      await page.goto('about:blank');
      await openDashboard(page, `${urlPath}${view}#attic`);
      await expectShown(page, 'attic');
      await hashOf(page).toBe('#attic');
      await page.evaluate('history.back()');
      await expectOpen(page);
      await expect(page).toHaveURL(/\/main$/);
    });
  }

  test('is open again after a reload', async ({ page }) => {
    await tapCellar(page);
    await expectShown(page, 'cellar');
    await hashOf(page).toBe('#cellar');
    await page.reload();
    await expectShown(page, 'cellar');
  });
});

test.describe('a popup with open_when', () => {
  let urlPath: string;
  const [door, leak, smoke, wind] = ['door', 'leak', 'smoke', 'wind'].map((name) => `binary_sensor.opening_${name}`);
  const views = [
    {
      path: 'main',
      type: 'sections',
      sections: [
        {
          type: 'grid',
          cards: [
            markdown('Home'),
            popupCard('columns', { open_when: [{ condition: 'view_columns', max: 1 }, ...isOn(wind)] }),
            popupCard('door', { open_when: isOn(door), dismiss_action: note('dismissed') }),
            popupCard('leak', { open_when: isOn(leak)[0], popup_card_all_views: true }),
            popupCard('narrow', {
              open_when: [{ condition: 'screen', media_query: '(max-width: 500px)' }, ...isOn(smoke)],
            }),
          ],
        },
      ],
    },
    { path: 'other', cards: [markdown('Other')] },
  ];

  let set: (entity: string, state: string) => Promise<void>;

  sharePage(async ({ open, ha, page }) => {
    urlPath = await open({ views }, { suffix: '/main' });
    set = async (entity, state) => {
      await ha.setState(entity, state);
      await page.waitForFunction(
        ([id, wanted]) => (document.querySelector('home-assistant') as any).hass.states[id]?.state === wanted,
        [entity, state],
      );
    };
  });

  test.beforeEach(async ({ page }) => {
    for (const entity of [door, leak, smoke, wind]) await set(entity, 'off');
    await closeAllPopups(page);
    await goTo(page, `/${urlPath}/main`);
  });

  test('builds nothing while it is closed', async ({ page }) => {
    await expect(page.locator('hui-markdown-card')).toHaveCount(1);
  });

  test('opens when they come to hold, and closes when they stop, which is no dismissal @smoke', async ({ page }) => {
    await set(door, 'on');
    await expectShown(page, 'door');
    await set(door, 'off');
    await expectOpen(page);
    await expectNotes(page);
  });

  test('once dismissed, stays closed until they hold anew, wherever the page has been', async ({ page }) => {
    await set(door, 'on');
    await expectShown(page, 'door');
    await press(page, 'Close');
    await expectNotes(page, 'dismissed');
    await historyIsClear(page);
    for (const away of [`/${urlPath}/other`, '/profile/general']) {
      await navigate(page, away);
      await expect(page.getByText('Home', { exact: true })).toBeHidden();
      await navigate(page, `/${urlPath}/main`);
      await expect(page.locator('hui-markdown-card').getByText('Home')).toBeVisible();
      await expectClosed(page);
    }
    await set(door, 'off');
    await set(door, 'on');
    await expectShown(page, 'door');
  });

  test('waits for its own view, unless it is for all views', async ({ page }) => {
    await navigate(page, `/${urlPath}/other`);
    await expect(page.locator('hui-markdown-card').getByText('Other')).toBeVisible();
    await set(door, 'on');
    await expectClosed(page);
    await set(leak, 'on');
    await expectShown(page, 'leak');
    await set(leak, 'off');
    await expectOpen(page);
    await historyIsClear(page);
    await navigate(page, `/${urlPath}/main`);
    await expectShown(page, 'door');
  });

  test('comes back after the popup that took its place', async ({ page }) => {
    await set(door, 'on');
    await expectShown(page, 'door');
    await set(leak, 'on');
    await expectShown(page, 'leak');
    await press(page, 'Close');
    await expectShown(page, 'door');
  });

  for (const [title, entity] of [
    ['narrow', smoke],
    ['columns', wind],
  ]) {
    test(`needs all its conditions, also one that no entity decides: ${title}`, async ({ page }) => {
      const size = page.viewportSize()!;
      await set(entity, 'on');
      await expectClosed(page);
      await page.setViewportSize({ width: 400, height: 800 });
      await expectShown(page, title);
      await page.setViewportSize(size);
      await expectOpen(page);
    });
  }

  test('waits for the end of edit mode', async ({ page }) => {
    await editMode(page, true);
    await set(door, 'on');
    await expectClosed(page);
    await editMode(page, false);
    await expectShown(page, 'door');
  });

  test('is open on a page that loads while they hold', async ({ page }) => {
    await set(door, 'on');
    await page.goto('about:blank');
    await openDashboard(page, `${urlPath}/main`);
    await expectShown(page, 'door');
  });
});

test('the doctor names a hash that YAML has swallowed, and conditions that are none', async ({ page, open }) => {
  await open([
    popupCard('cellar', { hash: null }),
    popupCard('door', { open_when: ['binary_sensor.door'] }),
    { type: 'custom:bobbin-doctor' },
  ]);
  await expect(page.getByText('YAML skips all after a #')).toBeVisible();
  await expect(page.getByText('It holds something that is no condition.')).toBeVisible();
  await expectClosed(page);
});

test("a dashboard's first popup opens as soon as it is saved, without a reload", async ({ page, open }) => {
  const button = link('Down', '#cellar');
  await open([button], { suffix: '/0?edit=1' });
  await expect(page.locator('hui-card-options')).toBeVisible();
  const edited = { views: [{ cards: [button, popupCard('cellar', { hash: '#cellar' })] }] };
  await page.locator('hui-root').evaluate((root: any, config) => root.lovelace.saveConfig(config), edited);
  await press(page, 'Done');
  await expect(page.locator('hui-card-options')).toHaveCount(0);
  await press(page, 'Down');
  await expectShown(page, 'cellar');
});
