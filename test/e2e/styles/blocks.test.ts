import { expect, test } from '../support/fixtures';
import { BLUE, expectMark, GREEN, PICTURE, RED, tile } from './support';

const mark = (value: string, selector = ':host') => ({ uix: { style: `${selector} { --mark: ${value}; }` } });

test('a block styles each kind of element that takes one @smoke', async ({ page, open, ha, warnings }) => {
  await ha.callService('input_boolean.turn_off', { entity_id: 'input_boolean.flag' });
  await ha.setState('device_tracker.bicycle', 'away', { latitude: 52.37, longitude: 4.89 });
  const whenFlagged = [{ condition: 'state', entity: 'input_boolean.flag', state: 'on' }];
  const cards = [
    { type: 'heading', heading: 'Hall', badges: [{ type: 'entity', entity: 'sun.sun', ...mark('heading') }] },
    tile('sun.sun', {
      uix: { class: 'wide tall', style: ':host { --mark: {{ config.entity }}; }' },
      card_mod: { class: 'unused' },
    }),
    { type: 'button', entity: 'switch.ac', card_mod: { class: ['older'], style: ':host { --mark: card-mod; }' } },
    { type: 'markdown', content: 'Hello', style: ':host { --mark: bare; }' },
    {
      type: 'entities',
      entities: [
        { entity: 'switch.ac', style: ':host { --mark: bare row; }' },
        { type: 'conditional', conditions: whenFlagged, row: { entity: 'input_number.level', ...mark('inner row') } },
      ],
    },
    {
      type: 'glance',
      entities: [{ entity: 'sun.sun', uix: { style: '.name { color: red; }' } }, 'input_boolean.flag'],
    },
    {
      type: 'picture-elements',
      image: PICTURE,
      elements: [
        { type: 'state-icon', entity: 'sun.sun', style: { top: '50%', left: '50%' }, ...mark('element') },
        {
          type: 'conditional',
          conditions: whenFlagged,
          elements: [{ type: 'state-label', entity: 'sun.sun', ...mark('label') }],
        },
      ],
    },
    {
      type: 'conditional',
      conditions: whenFlagged,
      card: { type: 'entity', entity: 'sun.sun', ...mark('inner card') },
    },
    {
      type: 'custom:mod-card',
      card: { type: 'gauge', entity: 'input_number.level', ...mark('wrapped', 'ha-card') },
      style: 'ha-card { color: blue; }',
    },
    { type: 'map', entities: [{ entity: 'device_tracker.bicycle', ...mark('{{ marker.entityId }}') }] },
  ];
  const section = {
    type: 'grid',
    cards,
    background: { color: 'blue', ...mark('background') },
    uix: { style: ':host { --section: own; --uix-section-background-color: green; }' },
  };
  await page.addInitScript(`customElements.whenDefined('home-assistant').then(() =>
    customElements.define('ll-strategy-section-lamps', class extends HTMLElement {
      static generate = () => ({ type: 'grid', cards: [{ type: 'tile', entity: 'light.bed_light' }] });
    }))`);
  const suggested = {
    strategy: { type: 'custom:lamps', uix: { tile: mark('strategy').uix } },
  };
  const badges = [{ type: 'entity', entity: 'sun.sun', ...mark('badge') }];
  await open({ views: [{ type: 'sections', badges, sections: [section, suggested] }] });

  await expectMark(page.locator('hui-tile-card.wide.tall.type-tile:not(.unused)'), 'sun.sun');
  await expectMark(page.locator('hui-button-card.older'), 'card-mod');
  await expectMark(page.locator('hui-markdown-card'), 'bare');
  await expectMark(page.locator('hui-toggle-entity-row.type-entity'), 'bare row');
  await expectMark(page.locator('hui-entity-badge'), 'badge');
  await expectMark(page.locator('hui-entity-heading-badge'), 'heading');
  await expectMark(page.locator('hui-state-icon-element.type-state-icon'), 'element');
  await expectMark(page.locator('hui-grid-section'), 'own', '--section');
  await expectMark(page.locator('hui-section-background'), 'background');
  await expect(page.locator('hui-section-background')).toHaveCSS('background-color', GREEN);
  await expectMark(page.locator('hui-section').last().locator('hui-tile-card'), 'strategy');
  await expectMark(page.locator('ha-entity-marker'), 'device_tracker.bicycle');

  await test.step('mod-card has no frame, and a card without a wrapper is styled through its ha-card', async () => {
    await expect(page.locator('mod-card > ha-card').first()).toHaveCSS('color', BLUE);
    await expect(page.locator('mod-card > ha-card').first()).toHaveCSS('border-top-style', 'none');
    await expectMark(page.locator('hui-gauge-card ha-card.type-gauge'), 'wrapped');
  });
  await test.step('a glance entity keeps its style to itself, and the card goes on updating', async () => {
    const names = page.locator('hui-glance-card .name');
    await expect(page.locator('hui-glance-card div.entity').first().locator('.name')).toHaveCSS('color', RED);
    await expect(page.locator('hui-glance-card div.entity').last().locator('.name')).not.toHaveCSS('color', RED);
    await ha.callService('input_boolean.turn_on', { entity_id: 'input_boolean.flag' });
    await expect(page.locator('hui-glance-card div.entity').last()).toContainText('On');
    await expect(names).toHaveCount(2);
  });
  await test.step('what a condition brings in is styled', async () => {
    await expectMark(page.locator('hui-input-number-entity-row'), 'inner row');
    await expectMark(page.locator('hui-state-label-element'), 'label');
    await expectMark(page.locator('hui-entity-card'), 'inner card');
  });
  await test.step('a new config restyles, and leaves no class behind', async () => {
    for (const [selector, config] of [
      ['hui-tile-card.wide', tile('sun.sun')],
      ['hui-toggle-entity-row', { entity: 'switch.ac' }],
      ['hui-gauge-card', { type: 'gauge', entity: 'input_number.level' }],
    ] as const) {
      await page
        .locator(selector)
        .evaluate((element: any, config) => element.setConfig(config), { ...config, ...mark('renewed') });
    }
    await expectMark(page.locator('hui-tile-card').first(), 'renewed');
    await expectMark(page.locator('hui-toggle-entity-row'), 'renewed');
    await expectMark(page.locator('hui-gauge-card'), 'renewed');
    await expect(page.locator('.wide')).toHaveCount(0);
  });
  expect(warnings).toEqual([]);
});

test('CSS variables replace icons and pictures, and are undone when they go', async ({ page, open, ha }) => {
  await ha.callService('input_boolean.turn_on', { entity_id: 'input_boolean.flag' });
  const whileFlagged = (variables: string) =>
    `:host { {% if is_state('input_boolean.flag', 'on') %} ${variables} {% endif %} }`;
  await open(
    [
      tile('sun.sun', {
        icon: 'mdi:star',
        uix: { style: whileFlagged('--card-mod-icon: mdi:leaf; --uix-icon-color: red;') },
      }),
      tile('switch.ac'),
      { type: 'entities', entities: ['switch.ac', 'light.bed_light', 'light.ceiling_lights'] },
    ],
    {
      theme: {
        'uix-root': whileFlagged(`--uix-image-for-switch_ac: ${PICTURE}; --uix-icon-for-light_bed_light: mdi:candle;`),
        'uix-sidebar': whileFlagged('--uix-icon: mdi:leaf;'),
        'uix-drawer': whileFlagged(
          `--uix-view-background: blue; --uix-view-background-image: ${PICTURE}; --uix-view-background-camera-entity: camera.demo_camera;`,
        ),
        'uix-view-background': ':host { opacity: 0.5; }',
      },
    },
  );
  const icon = page.locator('hui-tile-card ha-state-icon').first();
  const rowIcon = (index: number) => page.locator('state-badge').nth(index).locator('ha-state-icon');
  const tilePicture = page.locator('ha-tile-icon img');
  const menuIcon = page.locator('ha-sidebar .menu ha-svg-icon path').first();
  const layers = page.locator('div[uix-view-background]');

  await expect(icon).toHaveJSProperty('icon', 'mdi:leaf');
  await expect(icon).toHaveCSS('color', RED);
  await expect(rowIcon(1)).toHaveJSProperty('icon', 'mdi:candle');
  await expect(rowIcon(2)).toHaveJSProperty('icon', undefined);
  await expect(tilePicture).toHaveAttribute('src', ha.url + PICTURE);
  await expect(page.locator('state-badge').first()).toHaveCSS('background-image', `url("${ha.url}${PICTURE}")`);
  const leaf = (await icon.locator('path').getAttribute('d'))!;
  await expect(menuIcon).toHaveAttribute('d', leaf);

  await expect(layers).toHaveCount(3);
  await expect(layers.nth(0).locator('.uix-bg-image')).toHaveCSS('background-color', BLUE);
  await expect(layers.nth(1).locator('.uix-bg-image')).toHaveCSS('background-size', 'cover');
  await expect(layers.nth(2).locator('ha-camera-stream img')).toBeVisible();
  await expect(layers.locator('.uix-spinner')).toHaveCount(0);
  await expect(layers.first()).toHaveCSS('opacity', '0.5');
  await expect(layers.first()).toHaveCSS('left', `${(await page.locator('ha-sidebar').boundingBox())!.width}px`);

  await ha.callService('input_boolean.turn_off', { entity_id: 'input_boolean.flag' });
  await expect(icon).toHaveJSProperty('icon', 'mdi:star');
  await expect(icon).not.toHaveCSS('color', RED);
  await expect(rowIcon(1)).toHaveJSProperty('icon', undefined);
  await expect(menuIcon).not.toHaveAttribute('d', leaf);
  await expect(tilePicture).toHaveCount(0);
  await expect(page.locator('hui-tile-card ha-state-icon').last()).toBeVisible();
  await expect(layers).toHaveCount(0);
});

test('uix actions, the console helpers, and a card that calls applyToElement', async ({ page, open, ha, warnings }) => {
  await ha.callService('input_boolean.turn_off', { entity_id: 'input_boolean.flag' });
  const does = (name: string, call: object) => ({
    type: 'button',
    name,
    tap_action: { action: 'fire-dom-event', ...call },
  });
  const raise = {
    action: 'perform-action',
    perform_action: 'input_boolean.turn_on',
    target: { entity_id: 'input_boolean.flag' },
  };
  const code = 'window.greeting = variables.word + hass.user.name';
  await open(
    [
      does('Script', { uix: { action: 'javascript', data: { code, variables: { word: 'Hello ' } } } }),
      does('Toast', {
        uix: { action: 'toast', data: { message: 'Raise it?', action: { text: 'Raise', tap_action: raise } } },
      }),
      does('Typo', { uix: { action: 'tost' } }),
      does('Details', { card_mod: { action: 'more_info', data: { entity: 'sun.sun' } } }),
      does('Reload', { uix: { action: 'clear_cache' } }),
      { type: 'entities', entities: ['switch.ac'] },
    ],
    { theme: { 'uix-note': 'p { color: blue; }' } },
  );
  const tap = (name: string) => page.locator('hui-button-card', { hasText: name }).click();

  await test.step('the path that uix_path gives reaches the element', async () => {
    const icon = page.locator('state-badge ha-state-icon');
    const { path, selector } = await icon.evaluate((element) => (window as any).uix_path(element));
    expect([path, selector]).toEqual(['hui-generic-entity-row $ state-badge $', 'ha-state-icon']);
    const tree = await icon.evaluate((element) => ({ ...(window as any).uix_tree(element), element: null }));
    expect(tree).toMatchObject({ type: 'row', possible: expect.arrayContaining([path]) });
  });
  await test.step('applyToElement takes any type', async () => {
    await page.evaluate(() => {
      const note = document.body.appendChild(document.createElement('aside'));
      note.attachShadow({ mode: 'open' }).innerHTML = '<p id="note">Milk</p>';
      const block = { style: 'p { --mark: {{ shop }}; }' };
      return (customElements.get('card-mod') as any).applyToElement(note, 'note', block, { shop: 'dairy' });
    });
    await expect(page.locator('#note')).toHaveCSS('color', BLUE);
    await expectMark(page.locator('#note'), 'dairy');
  });

  await tap('Script');
  await expect.poll(() => page.evaluate('window.greeting')).toBe('Hello Admin');
  await tap('Toast');
  await page.getByRole('button', { name: 'Raise' }).click();
  await expect.poll(async () => (await ha.getState('input_boolean.flag'))?.state).toBe('on');
  await tap('Typo');
  await expect.poll(() => warnings).toEqual([expect.stringMatching(/action "tost".*toast/)]);
  await tap('Details');
  await expect(page.locator('ha-more-info-dialog')).toHaveJSProperty('_entityId', 'sun.sun');
  await page.keyboard.press('Escape');
  await expect(page.locator('ha-adaptive-dialog')).toHaveCount(0);

  await page.evaluate(() => caches.open('stale'));
  await Promise.all([page.waitForEvent('load'), tap('Reload')]);
  expect(await page.evaluate(() => caches.has('stale'))).toBe(false);
});

test("the visual editor saves a card's blocks unchanged", async ({ page, open, ha }) => {
  const uix = { class: 'wide', style: { '.': 'ha-card { color: red; }', 'h1 $': 'a { color: blue; }' } };
  const row = { entity: 'switch.ac', card_mod: { style: ':host { color: blue; }' } };
  const bareRow = { entity: 'light.bed_light', style: ':host { color: green; }' };
  const cards = [
    { type: 'entities', title: 'Before', entities: ['sun.sun', row, bareRow], uix },
    { type: 'glance', title: 'Before', entities: ['sun.sun', row], card_mod: uix },
  ];
  const path = await open(cards, { suffix: '/0?edit=1' });
  const saved = async () => (await ha.ws<any>({ type: 'lovelace/config', url_path: path })).views[0].cards;

  for (const [index, card] of cards.entries()) {
    await page.locator('hui-card-options').nth(index).getByRole('button', { name: 'Edit', exact: true }).click();
    const dialog = page.locator('hui-dialog-edit-card');
    await dialog.getByRole('textbox', { name: 'Title' }).fill('After');
    await expect(dialog.locator('.uix-brush')).toBeVisible();
    await expect(dialog.locator(`hui-${card.type}-card ha-card`)).toHaveCSS('color', RED);
    await expect(dialog.locator(`hui-${card.type}-card`)).toContainText('After');
    await dialog.getByRole('button', { name: 'Save' }).click();
    await expect.poll(async () => (await saved())[index].title).toBe('After');
    await expect(dialog.locator('ha-dialog')).toHaveCount(0);
  }
  const [entities, glance] = await saved();
  expect(entities.uix).toEqual(uix);
  expect(entities.entities.slice(1)).toEqual([row, bareRow]);
  expect(glance.card_mod).toEqual(uix);
  expect(glance.entities[1]).toEqual(row);
});

test("a row's own editor, and a badge's, keep their blocks", async ({ page, open, ha }) => {
  const uix = { style: ':host { color: blue; }' };
  const view = {
    badges: [{ type: 'entity', entity: 'sun.sun', uix }],
    cards: [{ type: 'entities', entities: [{ entity: 'switch.ac', uix }] }],
  };
  const path = await open({ views: [view] }, { suffix: '/0?edit=1' });
  const saved = async () => (await ha.ws<any>({ type: 'lovelace/config', url_path: path })).views[0];
  const setIcon = (editor: string) =>
    page
      .locator(`${editor} ha-form`)
      .first()
      .evaluate((form: any) =>
        form.dispatchEvent(new CustomEvent('value-changed', { detail: { value: { ...form.data, icon: 'mdi:leaf' } } })),
      );

  await page.locator('hui-card-options').getByRole('button', { name: 'Edit', exact: true }).click();
  await page.locator('hui-entities-card-row-editor .edit-icon').click();
  await setIcon('hui-row-element-editor');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect.poll(async () => (await saved()).cards[0].entities[0]).toMatchObject({ icon: 'mdi:leaf', uix });
  await expect(page.locator('hui-dialog-edit-card ha-dialog')).toHaveCount(0);

  await page.locator('hui-badge-edit-mode').click();
  await setIcon('hui-badge-element-editor');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect.poll(async () => (await saved()).badges[0]).toMatchObject({ icon: 'mdi:leaf', uix });
});
