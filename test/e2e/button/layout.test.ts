// The layouts, overlays and shadow DOM that template packs expect.
import type { Page } from '@playwright/test';
import { expect, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { button, cardOf, gridView, js, markCards, partOf } from './support';

const LAMP = 'light.look';
const lamp = { friendly_name: 'Lamp', rgb_color: [200, 100, 0], brightness: 5 };

const idsIn = (page: Page, id: string, parent: string) =>
  partOf(page, id, parent).evaluate(({ children }) => [...children].map((child) => `${child.localName}#${child.id}`));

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

sharePage(
  async ({ ha, open, page }) => {
    await ha.setState(LAMP, 'on', lamp);
    await ha.callService('timer.cancel', { entity_id: 'timer.egg' });
    await markCards(page);
    await open({ views: [gridView(cards)] });
  },
  { mayWarn: true },
);

test.beforeEach(({ ha }) => ha.setState(LAMP, 'on', lamp));

for (const [layout, areas] of Object.entries(LAYOUTS)) {
  test(`the layout ${layout} has its grid`, async ({ page }) => {
    await expect(partOf(page, layout, `#container.${layout}`)).toHaveCSS('grid-template-areas', areas);
  });
}

test('name_state joins the name and the state', async ({ page }) => {
  await expect(partOf(page, 'name_state', '#name')).toHaveText('Lamp: On');
});

test("a card's classes say what it lacks", async ({ page }) => {
  await expect(partOf(page, 'textual', '#container')).toHaveClass('vertical no-icon no-state no-label');
  await expect(partOf(page, 'textual')).toContainClass('button-card-main disabled');
});

test('overlays and fields have their ids, in their order', async ({ page }) => {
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
});

test('extra_styles reach a custom field and the card', async ({ page }) => {
  await expect(partOf(page, 'all', '#extra')).toHaveCSS('color', 'rgb(4, 5, 6)');
  await expect(partOf(page, 'all')).toHaveCSS('padding', '1px');
});

test('a spinner is drawn', async ({ page }) => {
  await expect(partOf(page, 'all', 'ha-spinner svg')).toBeVisible();
});

test('a tooltip shows under the pointer', async ({ page }) => {
  await expect(partOf(page, 'tip', 'span.tooltip')).toBeHidden();
  await partOf(page, 'tip').hover();
  await expect(partOf(page, 'tip', 'span.tooltip')).toBeVisible();
  await expect(partOf(page, 'tip', 'span.tooltip')).toHaveText('Lamp is on');
});

test('a timer counts down until it is paused', async ({ ha, page }) => {
  const shown = partOf(page, 'timer', '#state');
  await expect(shown).toHaveText('Idle');
  await ha.callService('timer.start', { entity_id: 'timer.egg' });
  await expect(shown).toHaveText(/^[45]:\d\d$/);
  await expect(shown).not.toHaveText((await shown.textContent())!);
  await ha.callService('timer.pause', { entity_id: 'timer.egg' });
  await expect(shown).toHaveText(/^\d:\d\d \(Paused\)$/);
});

test("nodes, and a script's changes to them, outlive a render", async ({ ha, page }) => {
  await expect(partOf(page, 'pack', '#name')).toHaveText('1,vertical,undefined,on,Unknown');
  await expect(partOf(page, 'pack')).toHaveClass(/mine/);
  const italic = await partOf(page, 'pack', '#label i').elementHandle();
  await ha.setState(LAMP, 'off');
  await expect(partOf(page, 'pack', '#name')).toContainText('off');
  expect(await italic!.evaluate((node) => node.isConnected)).toBe(true);
});

test('a card is hidden while its script says so', async ({ ha, page }) => {
  await ha.setState(LAMP, 'off');
  await expect(cardOf(page, 'hiding')).toBeHidden();
  await ha.setState(LAMP, 'on');
  await expect(cardOf(page, 'hiding')).toBeVisible();
});
