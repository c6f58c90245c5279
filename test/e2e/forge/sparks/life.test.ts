import { expect, test } from '../../support/fixtures';
import { takeWarnings } from '../../support/shared-page';
import {
  CARD,
  caughtUp,
  forgeNamed,
  ICON,
  INFO,
  LIGHT,
  markupOf,
  PICTURE,
  setSparks,
  shareStage,
  SWITCH,
} from './stage';

shareStage();

const ON_A_TILE = [
  { type: 'attribute', for: CARD, attribute: 'class', value: 'other' },
  { type: 'background', for: CARD, image_url: PICTURE, dissolve_target: [{ background: 'none' }] },
  { type: 'badge', after: 'hui-tile-card', content: 3, placement: 'top' },
  { type: 'button', after: ICON, label: 'Go' },
  { type: 'form', after: CARD, schema: [{ name: 'a', selector: { boolean: {} } }], submit: true },
  { type: 'grid', for: CARD, columns: 2, gap: 4, column_gap: 9 },
  { type: 'grid', for: CARD, elements: ['main'] },
  { type: 'lock', locks: [{ admins: true }] },
  { type: 'more-info', after: CARD, entity: SWITCH },
  { type: 'overlay-icon', for: 'hui-tile-card $', icon: 'mdi:star' },
  { type: 'search', for: 'hui-tile-card $', query: '*', actions: { add_class: ['found'], append_text: '!' } },
  { type: 'state-badge', before: ICON, entity: SWITCH },
  { type: 'theme', theme: 'navy' },
  { type: 'tile-icon', before: ICON, entity: SWITCH },
  { type: 'tooltip', for: INFO, content: 'Hello' },
];

for (const spark of ON_A_TILE) {
  test(`the ${spark.type} spark with ${Object.keys(spark).at(-1)} leaves nothing behind`, async ({ page, ha }) => {
    const tile = forgeNamed(page, 'tile');
    await expect(tile.locator('ha-tile-info')).toContainText('Bed');
    const before = await markupOf(tile);
    await setSparks(ha, { tile: [spark] });
    await expect.poll(() => markupOf(tile)).not.toBe(before);
    await setSparks(ha, {});
    await expect.poll(() => markupOf(tile)).toBe(before);
  });
}

test('a spark is in place before a new card is first painted', async ({ page }) => {
  const found = await page.evaluate(async (after) => {
    const app = document.querySelector<any>('home-assistant');
    const forge = document.createElement('uix-forge') as any;
    const sparks = [
      { type: 'button', after, label: 'Go' },
      { type: 'badge', after: 'hui-tile-card $ ha-button', content: 3 },
    ];
    forge.setConfig({ forge: { mold: 'card', sparks }, element: { type: 'tile', entity: 'sun.sun' } });
    forge.hass = app.hass;
    app.shadowRoot.append(forge);
    // Its first call comes after the frame's callbacks, and before the paint.
    const seen = await new Promise((resolve) => {
      const observer = new ResizeObserver(() => {
        const button = forge.shadowRoot.querySelector('hui-tile-card').shadowRoot.querySelector('ha-button');
        resolve({ text: button?.textContent, position: button && getComputedStyle(button).position });
        observer.disconnect();
      });
      observer.observe(document.body);
    });
    forge.remove();
    return seen;
  }, ICON);
  expect(found).toEqual({ text: 'Go3', position: 'relative' });
});

test('a spark waits for its target, and leaves with it', async ({ page, ha }) => {
  const button = forgeNamed(page, 'text').locator('ha-button');
  await setSparks(ha, { text: [{ type: 'button', after: ICON, label: 'Go' }] });
  await ha.setState('sensor.kind', 'tile');
  await expect(button).toHaveText('Go');
  await ha.setState('sensor.kind', 'markdown');
  await expect(button).toHaveCount(0);
});

test('a spark follows its target when that is replaced', async ({ page, ha }) => {
  const card = forgeNamed(page, 'text');
  await setSparks(ha, { text: [{ type: 'attribute', for: '* $ ha-card', attribute: 'title', value: 'Ours' }] });
  await expect(card.locator('hui-markdown-card ha-card')).toHaveAttribute('title', 'Ours');
  await ha.setState('sensor.kind', 'tile');
  await expect(card.locator('hui-tile-card ha-card')).toHaveAttribute('title', 'Ours');
});

test('a spark whose own element matches its path stays where it is', async ({ page, ha }) => {
  const icons = forgeNamed(page, 'tile').locator('ha-tile-icon');
  await setSparks(ha, { tile: [{ type: 'tile-icon', before: ICON, icon: 'mdi:star' }] });
  await expect(icons).toHaveCount(2);
  await ha.setState('sensor.title', 'Cot');
  await expect(forgeNamed(page, 'tile').locator('ha-tile-info')).toContainText('Cot');
  await expect(icons).toHaveCount(2);
  await expect(icons.first()).toHaveJSProperty('icon', 'mdi:star');
});

test('a spark may be for the element that a later one adds', async ({ page, ha }) => {
  const tooltip = { type: 'tooltip', for: 'hui-tile-card $ state-badge', content: 'Hello' };
  await setSparks(ha, { tile: [tooltip, { type: 'state-badge', after: ICON, entity: LIGHT }] });
  await expect(forgeNamed(page, 'tile').locator('wa-tooltip')).toHaveAttribute('for', /^for-uix-forge-tooltip/);
});

test('an edit that two sparks need outlasts one of them', async ({ page, ha }) => {
  const icon = { type: 'overlay-icon', icon: 'mdi:star' };
  const tile = forgeNamed(page, 'tile');
  await setSparks(ha, { tile: [{ type: 'lock' }, icon] });
  await expect(tile.locator('[data-uix-forge-lock-id]')).toHaveCount(1);
  await setSparks(ha, { tile: [icon] });
  await expect(tile.locator('[data-uix-forge-lock-id]')).toHaveCount(0);
  await expect(tile.locator('hui-card')).toHaveCSS('position', 'relative');
});

test('a card that keeps undoing a spark does not hang the page', async ({ page, ha }) => {
  const card = forgeNamed(page, 'stack').locator('#root');
  await setSparks(ha, {
    stack: [{ type: 'attribute', for: 'hui-grid-card $ #root', attribute: 'title', value: 'Ours' }],
  });
  await expect(card).toHaveAttribute('title', 'Ours');
  const rounds = await card.evaluate(async (element) => {
    let count = 0;
    const undo = () => {
      count += 1;
      element.removeAttribute('title');
    };
    const observer = new MutationObserver(undo);
    observer.observe(element, { attributes: true });
    undo();
    await new Promise((resolve) => setTimeout(resolve));
    observer.disconnect();
    return count;
  });
  expect(rounds).toBeGreaterThan(10);
});

const MISTAKES: [string, object, RegExp][] = [
  ['an unknown type', { type: 'toltip' }, /spark 1: There is no spark "toltip". Did you mean "tooltip"\?/],
  ['an unreadable option', { type: 'tooltip', distance: 'far' }, /spark 1 \(tooltip\), distance: .* Write a number/],
  ['an invalid path', { type: 'tooltip', for: 'ha-card[=]' }, /"ha-card\[=\]" is not a valid path/],
  ['a missing place', { type: 'button', label: 'Lost' }, /It does not say where it goes/],
  ['an impossible attribute', { type: 'attribute', attribute: 'a b' }, /spark 1 \(attribute\): .*'a b'/],
  ['a broken pattern', { type: 'search', query: '*', text: '(' }, /text: Invalid regular expression/],
];

for (const [name, spark, message] of MISTAKES) {
  test(`${name} is told on the card, and costs no other spark`, async ({ page, ha, warnings }) => {
    const tile = forgeNamed(page, 'tile');
    await setSparks(ha, { tile: [spark, { type: 'badge', after: ICON, content: 3 }] });
    await expect(tile.locator('ha-alert')).toHaveText(message);
    await expect(tile.locator('uix-badge')).toHaveText('3');
    await takeWarnings(warnings, message);
    await setSparks(ha, {});
    await expect(tile.locator('ha-alert')).toHaveCount(0);
  });
}

test('the map spark is named to the doctor, and not on the card', async ({ page, ha, warnings }) => {
  await setSparks(ha, { tile: [{ type: 'map' }] });
  await takeWarnings(warnings, /Bobbin has no "map" spark/);
  await expect(forgeNamed(page, 'tile').locator('ha-alert')).toHaveCount(0);
});

test('a path that matches nothing is named by the doctor, and not on the card', async ({ page, ha }) => {
  await setSparks(ha, { tile: [{ type: 'tooltip', for: 'hui-tile-card $ nowhere', content: 'Hello' }] });
  await caughtUp(page, ha);
  const doctor = page.locator('bobbin-doctor');
  await expect(doctor).toContainText('"hui-tile-card $ nowhere" matches nothing in this card');
  await expect(forgeNamed(page, 'tile').locator('ha-alert')).toHaveCount(0);
});

test('a path that matches nothing is shown on the card in edit mode', async ({ page, ha, warnings }) => {
  await setSparks(ha, { tile: [{ type: 'tooltip', for: 'nowhere', content: 'Hello' }] });
  await page.locator('hui-root').evaluate((root: any) => root.lovelace.setEditMode(true));
  await expect(forgeNamed(page, 'tile').locator('ha-alert')).toContainText('"nowhere" matches nothing');
  await takeWarnings(warnings, /"nowhere" matches nothing/);
});
