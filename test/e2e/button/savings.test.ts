// Work that a button leaves undone must not show.
import type { Page } from '@playwright/test';
import { expect, navigate, PHONE, test } from '../support/fixtures';
import { button, cardOf, fingerOn, gridView, js, markCards, note, partOf, pointIn } from './support';

const iconIn = (page: Page, id: string) => () =>
  partOf(page, id, '#icon ha-icon').evaluate((icon: HTMLElement & { icon?: string }) => icon.icon);

test("icons share what they ask of the app, and still follow the entity's settings @smoke", async ({
  ha,
  open,
  page,
}) => {
  const { id } = await ha.ws<{ id: string }>({ type: 'input_boolean/create', name: 'Shared icon' });
  const entity = `input_boolean.${id}`;
  const setIcon = (icon: string) => ha.ws({ type: 'config/entity_registry/update', entity_id: entity, icon });
  await setIcon('mdi:cat');
  await markCards(page);
  await page.addInitScript(() => {
    const askers: string[] = ((window as any).askers = []);
    addEventListener('context-request', (event) => askers.push((event.composedPath()[0] as Element).id), true);
  });
  const path = await open({ views: [gridView([button('one', { entity }), button('two', { entity })]), { cards: [] }] });
  await expect.poll(iconIn(page, 'two')).toBe('mdi:cat');
  const askers = await page.evaluate<string[]>('askers');
  expect(askers.length).toBeGreaterThan(0);
  expect(askers).not.toContain('icon');

  await setIcon('mdi:dog');
  await expect.poll(iconIn(page, 'one')).toBe('mdi:dog');
  await expect.poll(iconIn(page, 'two')).toBe('mdi:dog');

  await navigate(page, `/${path}/1`);
  await expect(partOf(page, 'one')).toHaveCount(0);
  await setIcon('mdi:owl');
  await navigate(page, `/${path}/0`);
  await expect.poll(iconIn(page, 'one')).toBe('mdi:owl');
  await ha.ws({ type: 'input_boolean/delete', input_boolean_id: id });
});

test('a ripple has no box and no content until a pointer comes, and shows the very first press @smoke', async ({
  newPage,
  open,
}) => {
  for (const touch of [false, true]) {
    const page = await newPage(touch ? PHONE : {});
    await markCards(page);
    const cards = ['pressed', 'other'].map((id) => button(id, { name: id, tap_action: note(id) }));
    await open({ views: [gridView(cards, 2)] }, { page });
    const point = await pointIn(partOf(page, 'pressed'));
    const ripple = partOf(page, 'pressed', 'ha-ripple');
    await expect(ripple).toHaveCSS('display', 'none');
    // A key is no pointer, and must not spoil the press that follows.
    await partOf(page, 'pressed').press('Enter');
    await expect(ripple.locator('.surface')).toHaveCount(0);
    // The wave takes its size from the box that it finds as the press begins.
    await ripple.evaluate((element) =>
      addEventListener('pointerdown', () => ((window as any).widthAtPress = element.clientWidth), true),
    );

    if (touch) await (await fingerOn(page)).down(point);
    else await page.mouse.move(point.x, point.y).then(() => page.mouse.down());
    await expect(ripple.locator('.surface.pressed')).toBeVisible();
    expect(await page.evaluate('window.widthAtPress')).toBeGreaterThan(100);
    await expect(partOf(page, 'other', 'ha-ripple')).toHaveCSS('display', 'none');
  }
});

test('a card that was rebuilt before any pointer came lets go of its old ripple and icon', async ({
  ha,
  open,
  page,
}) => {
  const entity = 'sensor.rebuilt';
  await ha.setState(entity, 'fine');
  await markCards(page);
  const name = js(`entity.state === 'fine' ? 'Fine' : entity.missing.name`);
  await open([button('card', { entity, name, tap_action: note('tap') })]);
  await partOf(page, 'card', 'ha-ripple').waitFor({ state: 'attached' });
  // The old icon would keep it alive too. So would the handle of a locator.
  await cardOf(page, 'card').evaluate(({ shadowRoot }) => {
    (window as any).oldRipple = new WeakRef(shadowRoot!.querySelector('ha-ripple')!);
  });

  await ha.setState(entity, 'broken');
  await expect(partOf(page, 'card', 'hui-error-card')).toBeVisible();
  await ha.setState(entity, 'fine');
  await expect(partOf(page, 'card', '#name')).toHaveText('Fine');
  await expect.poll(() => page.requestGC().then(() => page.evaluate('Boolean(oldRipple.deref())'))).toBe(false);
});
