import type { Locator, Page } from '@playwright/test';
import { PICTURE } from '../styles/support';
import { expect, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { forge, keep, setEditMode } from './support';

const WORD = 'sensor.forge_word';
const SHOWN = 'sensor.forge_shown';
const HIDDEN = { hidden: `{{ is_state('${SHOWN}', 'no') }}` };

const named = (mold: string) => `${mold} {{ states('${WORD}') }}`;
const tile = (mold: string) => forge(mold, { type: 'tile', entity: 'sun.sun', name: named(mold) }, HIDDEN);
const row = (mold: string) => forge(mold, { entity: 'sun.sun', name: named(mold) }, HIDDEN);
const badge = (mold: string, more = {}) =>
  forge(mold, { type: 'entity', entity: 'sun.sun', show_name: true, name: named(mold), ...more }, HIDDEN);

const pictureElement = forge(
  'picture-element',
  {
    type: 'state-label',
    entity: 'sun.sun',
    prefix: `${named('picture-element')} `,
    style: { left: '50%', top: `{{ 20 if is_state('${WORD}', 'one') else 40 }}%` },
    tap_action: {
      action: 'perform-action',
      perform_action: 'counter.increment',
      target: { entity_id: 'counter.taps' },
    },
  },
  HIDDEN,
);

const feature = forge(
  'card-feature',
  { type: 'button', action_name: `${named('card-feature')} {{ context.entity_id }}` },
  HIDDEN,
);

const VIEW = {
  type: 'sections',
  badges: [badge('badge'), tile('card_as_badge'), row('row_as_badge')],
  sections: [
    {
      type: 'grid',
      cards: [
        tile('card'),
        row('row_as_card'),
        badge('badge_as_card'),
        tile('footer'),
        { type: 'entities', entities: [row('row'), tile('card_as_row'), badge('badge_as_row'), 'sun.sun'] },
        { type: 'tile', entity: 'input_button.bell', features: [feature] },
      ],
    },
    {
      type: 'grid',
      cards: [
        {
          type: 'picture-elements',
          image: PICTURE,
          elements: [pictureElement, badge('badge_as_picture_element', { style: { left: '50%', top: '80%' } })],
        },
      ],
    },
    forge('section', { type: 'grid', cards: [{ type: 'heading', heading: named('section') }] }, HIDDEN),
  ],
};

/** For each mold: the element that it builds, and the box that must go when the forge hides. */
const MOLDS: Record<string, { built: string; place: string }> = {
  card: { built: 'hui-tile-card', place: 'hui-card' },
  badge: { built: 'hui-entity-badge', place: 'hui-badge' },
  row: { built: 'hui-simple-entity-row', place: 'div' },
  section: { built: 'hui-grid-section', place: 'hui-section' },
  'picture-element': { built: 'hui-state-label-element', place: 'uix-forge' },
  footer: { built: 'hui-tile-card', place: 'hui-card' },
  'card-feature': { built: 'hui-button-card-feature', place: 'hui-card-feature' },
  card_as_row: { built: 'hui-tile-card', place: 'div' },
  card_as_badge: { built: 'hui-tile-card', place: 'hui-badge' },
  row_as_card: { built: 'hui-simple-entity-row', place: 'hui-card' },
  row_as_badge: { built: 'hui-simple-entity-row', place: 'hui-badge' },
  badge_as_card: { built: 'hui-entity-badge', place: 'hui-card' },
  badge_as_row: { built: 'hui-entity-badge', place: 'div' },
  badge_as_picture_element: { built: 'hui-entity-badge', place: 'uix-forge' },
};

const forgeOf = (page: Page, mold: string) => page.locator(`uix-forge[data-mold="${mold}"]`);

const isPlaceGone = (forge: Locator, tag: string) =>
  forge.evaluate((element, tag) => {
    const place = element.closest(tag) ?? (element.getRootNode() as ShadowRoot).host;
    return getComputedStyle(place).display === 'none';
  }, tag);

sharePage(async ({ ha, page, open }) => {
  await Promise.all([ha.setState(WORD, 'one'), ha.setState(SHOWN, 'yes')]);
  await open({ views: [VIEW] });
  await expect(page.locator('uix-forge')).toHaveCount(Object.keys(MOLDS).length);
  await page.locator('uix-forge').evaluateAll((forges: any[]) => {
    for (const each of forges) each.dataset.mold = each.config.forge.mold;
  });
});

test.beforeEach(async ({ ha, page }) => {
  await Promise.all([ha.setState(WORD, 'one'), ha.setState(SHOWN, 'yes')]);
  await expect(page.getByText('section one')).toBeVisible();
});

for (const [mold, { built, place }] of Object.entries(MOLDS)) {
  test(`${mold}: the built element is kept, and follows its template @smoke`, async ({ ha, page }) => {
    const element = forgeOf(page, mold).locator(built);
    await expect(element).toContainText(`${mold} one`);
    const isKept = await keep(element);
    await ha.setState(WORD, 'two');
    await expect(element).toContainText(`${mold} two`);
    expect(await isKept()).toBe(true);
  });

  test(`${mold}: hiding frees its place, and it comes back`, async ({ ha, page }) => {
    const wrapper = forgeOf(page, mold);
    await ha.setState(SHOWN, 'no');
    await expect.poll(() => isPlaceGone(wrapper, place)).toBe(true);
    await ha.setState(SHOWN, 'yes');
    await expect(wrapper.getByText(`${mold} one`).first()).toBeVisible();
  });
}

test("a feature's templates know its card's entity", async ({ page }) => {
  await expect(forgeOf(page, 'card-feature')).toContainText('input_button.bell');
});

test('a footer is fixed to the window, and takes no cell', async ({ page }) => {
  const footer = forgeOf(page, 'footer');
  await expect(footer.locator('hui-view-footer')).toHaveCSS('position', 'fixed');
  await expect(footer).toHaveCSS('display', 'contents');
  expect(await footer.evaluate((element) => getComputedStyle(element.closest('.card')!).display)).toBe('contents');
});

test('a picture element moves with its style', async ({ ha, page }) => {
  const label = page.locator('hui-state-label-element');
  await ha.setState(WORD, 'two');
  await expect.poll(() => label.evaluate((element) => element.style.top)).toBe('40%');
  await expect(label).toHaveCSS('position', 'absolute');
});

test('a tap on a picture element runs its action once', async ({ ha, page }) => {
  await ha.callService('counter.reset', { entity_id: 'counter.taps' });
  const box = (await page.locator('hui-state-label-element').boundingBox())!;
  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
  await expect.poll(async () => (await ha.getState('counter.taps'))?.state).toBe('1');
});

test('a badge in a picture is placed by its style', async ({ page }) => {
  expect(await forgeOf(page, 'badge_as_picture_element').evaluate((element) => element.style.top)).toBe('80%');
});

test('in edit mode a hidden forge shows wherever Home Assistant tells it of that mode', async ({ ha, page }) => {
  await ha.setState(SHOWN, 'no');
  await expect(forgeOf(page, 'section')).toHaveAttribute('hidden');
  await setEditMode(page, true);
  for (const mold of ['card', 'badge', 'section', 'footer', 'picture-element'])
    await expect(page.getByText(new RegExp(`^\\s*${mold} one`)).first()).toBeVisible();
});

test('a hidden section hides again after edit mode', async ({ ha, page }) => {
  await setEditMode(page, true);
  await ha.setState(SHOWN, 'no');
  await expect(page.getByText('section one')).toBeVisible();
  await setEditMode(page, false);
  await expect(page.getByText('section one')).toBeHidden();
  await ha.setState(SHOWN, 'yes');
  await expect(page.getByText('section one')).toBeVisible();
});

test('a section that was drawn before the module came is still there in edit mode @smoke', async ({
  newPage,
  open,
}) => {
  const page = await newPage();
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/bobbin.js*', (route) => held.then(() => route.continue()));
  await open({ views: [{ type: 'sections', sections: VIEW.sections.slice(-1) }] }, { page });
  await page.locator('hui-section > hui-error-card, hui-section > hui-error-section').waitFor({ state: 'attached' });
  release();
  await expect(page.getByText('section one')).toBeVisible();
  await setEditMode(page, true);
  await page.locator('hui-section-edit-mode, .section-actions').first().waitFor();
  await expect(page.getByText('section one')).toBeVisible();
});
