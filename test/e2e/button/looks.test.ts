import type { Page } from '@playwright/test';
import { expect, navigate, test } from '../support/fixtures';
import { button, cardOf, gridView, js, markCards, partOf } from './support';

test.beforeEach(({ page }) => markCards(page));

const LAMP = 'light.look';
const DEPTH = 'sensor.look';
const lamp = { friendly_name: 'Lamp', rgb_color: [200, 100, 0], brightness: 5 };
const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';

const idsIn = (page: Page, id: string, parent: string) =>
  partOf(page, id, parent).evaluate(({ children }) => [...children].map((child) => `${child.localName}#${child.id}`));

test('a card shows names, states, icons, pictures and colours, and follows its entity @smoke', async ({
  ha,
  open,
  page,
  warnings,
}) => {
  await ha.setState(LAMP, 'on', lamp);
  await ha.setState(DEPTH, '1234.56', { unit_of_measurement: 'cm', entity_picture: PIXEL });
  await ha.setState('sensor.span', '3725', { unit_of_measurement: 's', device_class: 'duration' });
  await ha.setState('sensor.cost', '3.5', { unit_of_measurement: 'EUR', device_class: 'monetary' });
  const stated = (id: string, entity: string, rest = {}) => button(id, { entity, show_state: true, ...rest });
  const cards = [
    stated('plain', LAMP),
    stated('number', DEPTH),
    stated('rounded', DEPTH, { numeric_precision: 0, units: 'in' }),
    stated('bare', DEPTH, { show_units: false, show_name: false, show_entity_picture: true }),
    stated('span', 'sensor.span'),
    stated('cost', 'sensor.cost'),
    stated('display', DEPTH, { state_display: js('`<b>${entity.state > 1000 ? "deep" : "low"}</b>`') }),
    button('changed', { entity: LAMP, show_last_changed: true }),
    button('auto', { entity: LAMP, color: 'auto' }),
    button('fixed', { entity: LAMP, color: 'rgb(1, 2, 3)', icon: 'mdi:fan', rotate: true, size: '20px' }),
    button('filled', { entity: LAMP, color_type: 'card', color: 'navy' }),
    button('pale', { name: 'Pale', color_type: 'label-card', color: 'ivory' }),
    button('blank', { color_type: 'blank-card' }),
    button('entries', {
      entity: DEPTH,
      styles: { name: [{ color: 'rgb(0, 0, 9)' }, { fontWeight: 700 }] },
      state: [
        { operator: 'default', name: 'Usual' },
        { operator: 'regex', value: '^un', name: 'Unheard' },
        { operator: '>', value: 999, name: 'Flood', icon: 'mdi:waves', styles: { name: [{ color: 'rgb(9, 0, 0)' }] } },
      ],
    }),
    button('old', {
      name: 'Old',
      styles: {
        name: [{ color: 'var(--paper-item-icon-active-color)' }],
        card: [{ '--state-active-color': 'rgb(7, 7, 0)', '--mdc-ripple-color': 'lime' }],
      },
    }),
    ...['black', 'white'].map((color) =>
      button(color, {
        name: 'Old',
        styles: { card: { color, 'background-color': 'var(--paper-card-background-color)' } },
      }),
    ),
    button('camera', { entity: 'camera.demo_camera', show_live_stream: true, live_stream_fit_mode: 'contain' }),
  ];
  await open({ views: [gridView(cards)] });

  const states = {
    plain: 'On',
    number: '1,234.56 cm',
    rounded: '1,235 in',
    bare: '1,234.56',
    span: '1:02:05',
    cost: '€3.50',
    display: 'deep',
  };
  for (const [id, text] of Object.entries(states)) await expect(partOf(page, id, '#state')).toHaveText(text);
  await expect(partOf(page, 'plain', '#name')).toHaveText('Lamp');
  await expect(partOf(page, 'number', '#name')).toHaveText('look');
  await expect(partOf(page, 'plain', 'ha-state-icon#icon svg path')).toHaveAttribute('d', /^M/);
  await expect(partOf(page, 'bare', 'img#icon')).toHaveAttribute('src', PIXEL);
  await expect(partOf(page, 'changed', 'ha-relative-time#label')).toHaveText(/now|ago/i);
  await expect(partOf(page, 'auto', '#icon')).toHaveCSS('color', 'rgb(100, 50, 0)');
  await expect(partOf(page, 'fixed', '#icon')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(partOf(page, 'fixed', '#icon')).toHaveCSS('animation-name', 'rotating');
  await expect(partOf(page, 'fixed', '#icon')).toHaveCSS('width', '20px');
  await expect(partOf(page, 'filled')).toHaveCSS('background-color', 'rgb(0, 0, 128)');
  await expect(partOf(page, 'filled', '#name')).toHaveCSS('color', 'rgb(225, 225, 225)');
  await expect(partOf(page, 'pale', '#name')).toHaveCSS('color', 'rgb(28, 28, 28)');
  await expect(partOf(page, 'blank', 'ha-card.disabled')).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  await expect(partOf(page, 'entries', '#name')).toHaveText('Flood');
  await expect(partOf(page, 'entries', '#name')).toHaveCSS('color', 'rgb(9, 0, 0)');
  await expect(partOf(page, 'entries', '#name')).toHaveCSS('font-weight', '700');
  await expect(partOf(page, 'old', '#name')).toHaveCSS('color', 'rgb(7, 7, 0)');
  await expect(partOf(page, 'old')).toHaveCSS('--ha-ripple-color', 'lime');
  await expect(partOf(page, 'black')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(partOf(page, 'white')).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  await expect(partOf(page, 'camera', 'hui-image ha-camera-stream')).toBeAttached();

  await ha.setState(LAMP, 'off');
  await ha.setState(DEPTH, '5');
  await expect(partOf(page, 'plain', '#state')).toHaveText('Off');
  await expect(partOf(page, 'fixed', '#icon')).not.toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(partOf(page, 'filled')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(partOf(page, 'entries', '#name')).toHaveText('Usual');
  await ha.setState(DEPTH, 'unavailable');
  await expect(partOf(page, 'entries', '#name')).toHaveText('Unheard');
  await expect(partOf(page, 'number', '#state')).toHaveText('Unavailable');
  expect(warnings).toEqual([]);
});

const LAYOUTS = {
  vertical: '"i" "n" "s" "l"',
  name_state: '"i" "n" "l"',
  icon_name_state: '"i n" "l l"',
  icon_name: '"i n" "s s" "l l"',
  icon_state: '"i s" "n n" "l l"',
  icon_label: '"i l" "n n" "s s"',
  icon_name_state2nd: '"i n" "i s" "i l"',
  icon_state_name2nd: '"i s" "i n" "i l"',
};

test('layouts, overlays and the shadow DOM are as template packs expect', async ({ ha, open, page }) => {
  await ha.setState(LAMP, 'on', lamp);
  await ha.callService('timer.cancel', { entity_id: 'timer.egg' });
  const full = { entity: LAMP, show_state: true, show_label: true, label: 'Label' };
  const cards = [
    ...Object.keys(LAYOUTS).map((layout) => button(layout, { ...full, layout })),
    button('textual', { name: 'Only a name' }),
    button('all', {
      ...full,
      lock: { enabled: true },
      spinner: true,
      tooltip: 'Tip',
      extra_styles: '#extra { color: rgb(4, 5, 6) } #card { padding: 1px }',
      custom_fields: { tile: { card: { type: 'tile', entity: LAMP } }, extra: '<ha-icon icon="mdi:star"></ha-icon>' },
    }),
    button('tip', {
      entity: LAMP,
      tooltip: { content: js('`Lamp is ${entity.state}`'), placement: 'bottom', delay: 0 },
    }),
    button('timer', { entity: 'timer.egg', show_state: true }),
    button('pack', {
      entity: LAMP,
      extra_styles: '#name { order: 3 }',
      name: js(
        '[this._extraStyles.length, this._config.layout, typeof this.hass, this._stateObj.state, hass.resources[hass.language]["state.default.unknown"]].join()',
      ),
      show_label: true,
      label:
        '[[[ setTimeout(() => this.shadowRoot.querySelector("#card").classList.add("mine"), 0); return "<i>Same</i>" ]]]',
    }),
    button('hiding', { entity: LAMP, hidden: js('entity.state === "off"') }),
  ];
  await open({ views: [gridView(cards)] });

  for (const [layout, areas] of Object.entries(LAYOUTS))
    await expect(partOf(page, layout, `#container.${layout}`)).toHaveCSS('grid-template-areas', areas);
  await expect(partOf(page, 'name_state', '#name')).toHaveText('Lamp: On');
  await expect(partOf(page, 'textual', '#container')).toHaveClass('vertical no-icon no-state no-label');
  await expect(partOf(page, 'textual')).toContainClass('button-card-main disabled');

  await expect(partOf(page, 'all', '#tile > hui-tile-card')).toContainText('Lamp');
  expect(await idsIn(page, 'all', '#aspect-ratio')).toEqual([
    'ha-card#card',
    'div#overlay',
    'div#spinner',
    'wa-tooltip#tooltip',
  ]);
  expect(await idsIn(page, 'all', '#container')).toEqual(
    ['img-cell', 'name', 'state', 'label', 'extra', 'tile'].map((id) => `div#${id}`),
  );
  await expect(partOf(page, 'all', '#extra')).toHaveCSS('color', 'rgb(4, 5, 6)');
  await expect(partOf(page, 'all')).toHaveCSS('padding', '1px');
  await expect(partOf(page, 'all', 'ha-spinner svg')).toBeVisible();

  await expect(partOf(page, 'tip', 'span.tooltip')).toBeHidden();
  await partOf(page, 'tip').hover();
  await expect(partOf(page, 'tip', 'span.tooltip')).toBeVisible();
  await expect(partOf(page, 'tip', 'span.tooltip')).toHaveText('Lamp is on');

  await test.step('a timer counts down', async () => {
    const shown = partOf(page, 'timer', '#state');
    await expect(shown).toHaveText('Idle');
    await ha.callService('timer.start', { entity_id: 'timer.egg' });
    await expect(shown).toHaveText(/^[45]:\d\d$/);
    await expect(shown).not.toHaveText((await shown.textContent())!);
    await ha.callService('timer.pause', { entity_id: 'timer.egg' });
    await expect(shown).toHaveText(/^\d:\d\d \(Paused\)$/);
  });

  await test.step("nodes, and a script's changes to them, outlive a render", async () => {
    await expect(partOf(page, 'pack', '#name')).toHaveText('1,vertical,undefined,on,Unknown');
    await expect(partOf(page, 'pack')).toHaveClass(/mine/);
    const italic = await partOf(page, 'pack', '#label i').elementHandle();
    await ha.setState(LAMP, 'off');
    await expect(partOf(page, 'pack', '#name')).toContainText('off');
    expect(await italic!.evaluate((node) => node.isConnected)).toBe(true);
  });

  await expect(cardOf(page, 'hiding')).toBeHidden();
  await ha.setState(LAMP, 'on');
  await expect(cardOf(page, 'hiding')).toBeVisible();
});

test('a card fills its cell, and another view has the new state in its first frame', async ({ ha, open, page }) => {
  await ha.setState(LAMP, 'on', lamp);
  const shown = { entity: LAMP, show_state: true };
  const squares = {
    type: 'grid',
    square: true,
    columns: 3,
    cards: [button('square', { ...shown, styles: { card: [{ height: '100%' }] } })],
  };
  const inSection = (id: string, rest = {}) =>
    button(id, { ...shown, section_mode: true, grid_options: { rows: 3, columns: 4 }, ...rest });
  const sections = [{ type: 'grid', cards: [inSection('section'), inSection('ratio', { aspect_ratio: '4/1' })] }];
  const urlPath = await open({ views: [{ cards: [squares] }, { type: 'sections', sections }] });
  const size = (id: string) => partOf(page, id).evaluate((card: HTMLElement) => [card.offsetWidth, card.offsetHeight]);

  const [width, height] = await size('square');
  expect(width).toBeGreaterThan(100);
  expect(height).toBe(width);

  await navigate(page, `/${urlPath}/1`);
  await expect.poll(async () => (await size('section'))[1]).toBe(3 * 56 + 2 * 8);
  expect(await size('ratio')).toEqual(await size('section'));

  const parked = await cardOf(page, 'section').elementHandle();
  await navigate(page, `/${urlPath}/0`);
  await expect(cardOf(page, 'section')).toHaveCount(0);
  await ha.setState(LAMP, 'off');
  await expect(partOf(page, 'square', '#state')).toHaveText('Off');
  // A resize observer runs just before the paint in which the card is back.
  await parked!.evaluate((card: any) => {
    const state = card.shadowRoot.getElementById('state');
    new ResizeObserver(() => state.offsetWidth && (card.firstSeen ??= state.textContent)).observe(state);
  });
  await navigate(page, `/${urlPath}/1`);
  await expect.poll(() => parked!.evaluate((card: any) => card.firstSeen)).toBe('Off');
});
