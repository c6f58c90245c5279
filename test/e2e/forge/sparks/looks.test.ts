import { expect, test } from '../../support/fixtures';
import { CARD, forgeNamed, ICON, INFO, PICTURE, setSparks, shareStage, SWITCH, switchTo } from './stage';

shareStage();

const AMBER = 'rgb(255, 193, 7)';
const ROW = '$ hui-generic-entity-row';

test.describe('attribute', () => {
  test('stays removed when the card sets it anew, and then comes back as the card last had it', async ({
    page,
    ha,
  }) => {
    const card = forgeNamed(page, 'tile').locator('ha-card');
    await card.evaluate((element) => element.setAttribute('title', 'First'));
    await setSparks(ha, {
      tile: [{ type: 'attribute', for: 'hui-tile-card $ [title]', attribute: 'title', action: 'remove' }],
    });
    await expect(card).not.toHaveAttribute('title');
    await card.evaluate((element) => element.setAttribute('title', 'Second'));
    await expect(card).not.toHaveAttribute('title');
    await setSparks(ha, {});
    await expect(card).toHaveAttribute('title', 'Second');
  });

  test('follows its value', async ({ page, ha }) => {
    for (const value of ['one', true]) {
      await setSparks(ha, { tile: [{ type: 'attribute', attribute: 'data-a', value }] });
      await expect(forgeNamed(page, 'tile').locator('hui-card')).toHaveAttribute('data-a', String(value));
    }
  });
});

test('theme gives the card one theme, and then another', async ({ page, ha }) => {
  const card = forgeNamed(page, 'tile').locator('ha-card');
  await setSparks(ha, { tile: [{ type: 'theme', theme: 'navy' }] });
  await expect(card).toHaveCSS('background-color', 'rgb(0, 0, 128)');
  await setSparks(ha, { tile: [{ type: 'theme', theme: 'teal' }] });
  await expect(card).toHaveCSS('background-color', 'rgb(0, 128, 128)');
});

test.describe('tooltip', () => {
  test('shows under the pointer, and follows its content while open', async ({ page, ha }) => {
    const tile = forgeNamed(page, 'tile');
    await setSparks(ha, { tile: [{ type: 'tooltip', for: CARD, content: '<b>One</b>', show_delay: 0 }] });
    await expect(tile.locator('wa-tooltip')).toHaveJSProperty('showDelay', 0);
    await tile.locator('ha-card').hover();
    await expect(tile.locator('wa-tooltip b')).toBeVisible();
    await setSparks(ha, { tile: [{ type: 'tooltip', for: CARD, content: '<i>Two</i>', show_delay: 0 }] });
    await expect(tile.locator('wa-tooltip i')).toBeVisible();
  });

  test('with a manual trigger is opened and shut by its option', async ({ page, ha }) => {
    const text = forgeNamed(page, 'tile').locator('wa-tooltip').getByText('Hello');
    const spark = { type: 'tooltip', content: 'Hello', trigger: 'manual' };
    await setSparks(ha, { tile: [{ ...spark, open: true }] });
    await expect(text).toBeVisible();
    await setSparks(ha, { tile: [{ ...spark, open: false }] });
    await expect(text).toBeHidden();
  });

  test('keeps no markup that could run', async ({ page, ha }) => {
    const content =
      '<img src="/none" onerror="ran()"><script>ran()</script><a href=" JavaScript:ran()">a</a><a href="/b?c:d">b</a>' +
      '<svg onload="ran()"><text>c</text></svg><iframe srcdoc="x"></iframe><ha-icon icon="mdi:star"></ha-icon>';
    await setSparks(ha, { tile: [{ type: 'tooltip', content }] });
    const markup = () => forgeNamed(page, 'tile').locator('wa-tooltip > div').last().innerHTML();
    await expect
      .poll(async () => (await markup()).replace(/<!--.*?-->/g, ''))
      .toBe('<img src="/none"><a>a</a><a href="/b?c:d">b</a>c<ha-icon icon="mdi:star"></ha-icon>');
  });
});

test('state-badge follows its entity', async ({ page, ha }) => {
  const icon = forgeNamed(page, 'row').locator('state-badge[data-uix-forge-state-badge-id] ha-state-icon');
  await setSparks(ha, { row: [{ type: 'state-badge', before: `${ROW} $ state-badge`, entity: SWITCH }] });
  await expect(icon).toHaveCSS('color', AMBER);
  await switchTo(ha, SWITCH, 'off');
  await expect(icon).not.toHaveCSS('color', AMBER);
});

test.describe('overlay-icon', () => {
  const OVERLAY = '[data-uix-forge-overlay-icon-id]';

  test("on a tile's icon is a small badge in its entity's colour", async ({ page, ha }) => {
    const icon = forgeNamed(page, 'tile').locator(`ha-tile-icon > ${OVERLAY} > ha-state-icon`);
    await setSparks(ha, { tile: [{ type: 'overlay-icon', for: ICON, entity: SWITCH }] });
    await expect(icon).toHaveCSS('left', '30px');
    await expect(icon).toHaveCSS('color', AMBER);
    await switchTo(ha, SWITCH, 'off');
    await expect(icon).not.toHaveCSS('color', AMBER);
  });

  test('on a row stands between icon and name', async ({ page, ha }) => {
    await setSparks(ha, { row: [{ type: 'overlay-icon', for: ROW, icon: 'mdi:star' }] });
    await expect(forgeNamed(page, 'row').locator(`hui-generic-entity-row > ${OVERLAY} > ha-icon`)).toHaveCSS(
      'top',
      '8px',
    );
  });

  test("of a sensor takes the colour of the row's text", async ({ page, ha }) => {
    await setSparks(ha, { row: [{ type: 'overlay-icon', for: ROW, entity: 'sensor.outside_temperature' }] });
    const overlay = forgeNamed(page, 'row').locator(OVERLAY);
    const around = await overlay.evaluate((element) => getComputedStyle(element).color);
    await expect(overlay.locator('> ha-state-icon')).toHaveCSS('color', around);
  });

  test('turns from an icon into a picture', async ({ page, ha }) => {
    const overlay = forgeNamed(page, 'tile').locator(OVERLAY);
    await setSparks(ha, { tile: [{ type: 'overlay-icon', icon: 'mdi:star' }] });
    await expect(overlay.locator('ha-icon')).toBeVisible();
    await expect(overlay.locator('ha-icon')).toHaveCSS('position', 'static');
    await setSparks(ha, { tile: [{ type: 'overlay-icon', icon: 'mdi:star', image_url: PICTURE }] });
    await expect(overlay.locator('> *')).toHaveCSS('background-image', /favicon/);
  });
});

test.describe('badge', () => {
  test("sits on a tile's icon, and shows its content as text", async ({ page, ha }) => {
    const badge = forgeNamed(page, 'tile').locator('ha-tile-icon > uix-badge');
    for (const content of [3, '<b>4</b>']) {
      await setSparks(ha, { tile: [{ type: 'badge', after: ICON, content }] });
      await expect(badge).toHaveText(String(content));
    }
    await expect(badge).toHaveCSS('right', '3px');
  });

  test('stands beside any other target, with its own styles', async ({ page, ha }) => {
    const style = { '--uix-badge-color': 'rgb(0, 128, 0)' };
    await setSparks(ha, { tile: [{ type: 'badge', after: INFO, content: 'New', style }] });
    const badge = forgeNamed(page, 'tile').locator('ha-tile-info + uix-badge');
    await expect(badge).toHaveCSS('background-color', 'rgb(0, 128, 0)');
  });

  test('finds the button of a button spark', async ({ page, ha }) => {
    const badge = { type: 'badge', after: 'hui-tile-card $ div[data-uix-forge-button-id]', content: 1 };
    await setSparks(ha, { tile: [{ type: 'button', after: ICON, label: 'Go' }, badge] });
    await expect(forgeNamed(page, 'tile').locator('ha-button > uix-badge')).toBeVisible();
  });
});

test.describe('grid', () => {
  const ROOT = 'hui-grid-card $ #root';

  test('follows its columns and gaps', async ({ page, ha }) => {
    const root = forgeNamed(page, 'stack').locator('#root');
    await setSparks(ha, { stack: [{ type: 'grid', for: ROOT, columns: 3, gap: 2, column_gap: 9 }] });
    await expect(root).toHaveCSS('grid-template-columns', /^\S+ \S+ \S+$/);
    await setSparks(ha, { stack: [{ type: 'grid', for: ROOT, columns: 2, gap: 4, column_gap: 9 }] });
    await expect(root).toHaveCSS('gap', '4px 9px');
  });

  test('names areas, and takes the layout of the media query that holds', async ({ page, ha }) => {
    const root = forgeNamed(page, 'stack').locator('#root');
    const media_queries = [
      { query: '(min-width: 100px)', areas: '"c b" "a a"' },
      { query: '(min-width: 9000px)', areas: '"a b c"' },
    ];
    await setSparks(ha, { stack: [{ type: 'grid', for: ROOT, columns: 2, elements: ['a', 'b', 'c'], media_queries }] });
    await expect(root).toHaveCSS('grid-template-areas', '"c b" "a a"');
    await expect(root.locator('> :nth-child(3)').first()).toHaveCSS('grid-row-start', 'c');
  });
});

test.describe('search', () => {
  const search = (text: string, actions: object) => ({
    type: 'search',
    for: 'hui-tile-card $',
    query: 'span',
    text,
    actions,
  });

  test('rewrites a text, also after the card has changed it', async ({ page, ha }) => {
    const name = forgeNamed(page, 'tile').locator('span[slot=primary]');
    await setSparks(ha, {
      tile: [search('^Bed', { replace_text: { find: 'Bed', replace: 'Cot' }, append_text: '!' })],
    });
    await expect(name).toHaveText('Cot!');
    await ha.setState('sensor.title', 'Bedroom');
    await expect(name).toHaveText('Cotroom!');
  });

  test('marks what matches only for as long as it does', async ({ page, ha }) => {
    const marked = forgeNamed(page, 'tile').locator('.found');
    await setSparks(ha, { tile: [search('Hall', { add_class: 'found' })] });
    await ha.setState('sensor.title', 'Hall');
    await expect(marked).toHaveText('Hall');
    await ha.setState('sensor.title', 'Bed');
    await expect(marked).toHaveCount(0);
  });

  test('builds on what an earlier search has done', async ({ page, ha }) => {
    await setSparks(ha, { tile: [search('Bed', { prepend_text: '[' }), search('Bed', { append_text: ']' })] });
    await ha.setState('sensor.title', 'Beds');
    await expect(forgeNamed(page, 'tile').locator('span[slot=primary]')).toHaveText('[Beds]');
  });
});

test.describe('background', () => {
  const LAYER = '[data-uix-spark-bg-id]';

  test('follows its colour', async ({ page, ha }) => {
    for (const color of ['rgb(1, 2, 3)', 'rgb(4, 5, 6)']) {
      await setSparks(ha, { tile: [{ type: 'background', for: CARD, background: { color }, class: 'ours' }] });
      await expect(forgeNamed(page, 'tile').locator(`${LAYER}.ours div`)).toHaveCSS('background-color', color);
    }
  });

  test('shows a picture, as its map adjusts it', async ({ page, ha }) => {
    const layer = forgeNamed(page, 'tile').locator(LAYER);
    await setSparks(ha, {
      tile: [{ type: 'background', for: CARD, image_url: PICTURE, background: { size: 'contain' } }],
    });
    await expect(layer.locator('div')).toHaveCSS('background-image', /favicon/);
    await expect(layer.locator('div')).toHaveCSS('background-size', 'contain');
    await expect(layer).toHaveCSS('display', 'block');
    await expect(layer.locator('.uix-spark-bg-spinner')).toHaveCount(0);
  });

  test('fades its target', async ({ page, ha }) => {
    await setSparks(ha, {
      tile: [{ type: 'background', for: CARD, background: 'red', dissolve_target: 'opacity_40' }],
    });
    await expect(forgeNamed(page, 'tile').locator('ha-card')).toHaveCSS('opacity', '0.4');
  });

  test("keeps a camera's stream when its zoom and the card change", async ({ page, ha }) => {
    const stream = forgeNamed(page, 'tile').locator('ha-camera-stream');
    const spark = { type: 'background', for: CARD, camera_entity: 'camera.demo_camera' };
    await setSparks(ha, { tile: [spark] });
    await expect(stream.locator('img')).toBeVisible();
    await stream.evaluate((element) => element.setAttribute('data-first', ''));
    await ha.setState('sensor.title', 'Cot');
    await setSparks(ha, { tile: [{ ...spark, camera_zoom: 2 }] });
    await expect(stream).toHaveCSS('transform', 'matrix(2, 0, 0, 2, 0, 0)');
    await expect(stream).toHaveAttribute('data-first');
  });
});
