// What becomes of a button after its first paint, among Home Assistant's own elements.
import type { Page } from '@playwright/test';
import { expect, navigate, openDashboard, test } from '../support/fixtures';
import { button, cardOf, expectNotes, holdCircle, js, markCards, note, partOf, pointIn } from './support';

test.beforeEach(({ page }) => markCards(page));

test('a button hides and comes back wherever it stands @smoke', async ({ ha, open, page }) => {
  const entity = 'sensor.presence';
  await ha.setState(entity, 'here');
  const hiding = (id: string, config = {}) =>
    button(id, { entity, name: id, hidden: js('entity.state === "away"'), ...config });
  const cards = [
    hiding('card'),
    hiding('jinja', { hidden: "{{ is_state(config.entity, 'away') }}" }),
    hiding('server', { hidden: "{{ states(config.entity) | base64_encode == 'YXdheQ==' }}" }),
    hiding('failing', { name: js('entity.state === "away" ? missing.name : "failing"') }),
    button('outer', { entity, custom_fields: { a: { card: hiding('nested') } } }),
    { type: 'entities', entities: [hiding('row'), 'sun.sun'] },
    {
      type: 'picture-elements',
      image: '/static/icons/favicon-192x192.png',
      elements: [hiding('element', { style: { top: '50%', left: '50%' } })],
    },
    { type: 'heading', heading: 'Room', badges: [hiding('heading')] },
  ];
  await open({ views: [{ badges: [hiding('badge')], cards }] });
  const ids = ['card', 'jinja', 'server', 'failing', 'nested', 'row', 'element', 'heading', 'badge'];
  const holders = [page.locator('#states > div').first(), page.locator('hui-badge'), page.locator('hui-heading-badge')];
  for (const state of ['here', 'away', 'here']) {
    await ha.setState(entity, state);
    for (const id of ids) await expect(partOf(page, id, '#name'), id).toBeVisible({ visible: state === 'here' });
    for (const holder of holders)
      await expect.poll(() => holder.evaluate((element) => element.getClientRects().length > 0)).toBe(state === 'here');
  }
  await expect(page.locator('hui-error-card')).toHaveCount(0);
});

test('a sequence that waits goes on through a visit to another view', async ({ ha, open, page }) => {
  const entity = 'sensor.gate';
  await ha.setState(entity, 'moving');
  const actions = [note('start'), { wait_completion: js('entity.state === "shut"') }, note('stop')];
  const path = await open({
    views: [{ cards: [button('gate', { entity, tap_action: { action: 'multi-actions', actions } })] }, { cards: [] }],
  });
  await partOf(page, 'gate').click();
  await navigate(page, `/${path}/1`);
  await expect(cardOf(page, 'gate')).toHaveCount(0);
  await ha.setState(entity, 'shut');
  await expectNotes(page, ['start', 'stop']);
  await navigate(page, `/${path}/0`);
  await expect(partOf(page, 'gate')).toBeVisible();
  await expect(partOf(page, 'gate', '#spinner')).toHaveCount(0);
});

test('a sequence that waits goes on while a conditional card hides its button', async ({ ha, open, page }) => {
  const entity = 'sensor.barrier';
  await ha.setState(entity, 'open');
  const actions = [note('start'), { wait_completion: js('entity.state === "shut"') }, note('stop')];
  const card = button('barrier', { entity, tap_action: { action: 'multi-actions', actions } });
  await open([{ type: 'conditional', conditions: [{ entity, state: 'open' }], card }]);
  await partOf(page, 'barrier').click();
  await expectNotes(page, ['start']);
  await ha.setState(entity, 'moving');
  await expect(cardOf(page, 'barrier')).toHaveCount(0);
  await ha.setState(entity, 'shut');
  await expectNotes(page, ['start', 'stop']);
});

test('a nested card whose config is refused at first appears once it is valid', async ({ ha, open, page }) => {
  const entity = 'sensor.validity';
  await ha.setState(entity, 'bad');
  const custom_fields = {
    own: { card: { type: 'entities', entities: js('entity.state === "good" ? ["sun.sun"] : undefined') } },
    ours: { card: button('inner', { template: js('entity.state') }) },
  };
  const cards = [button('outer', { entity, custom_fields }), { type: 'custom:bobbin-doctor' }];
  await open({ button_card_templates: { good: { name: 'Good' } }, views: [{ cards }] });
  await expect(page.locator('hui-error-card')).toHaveCount(2);
  await expect(page.locator('bobbin-doctor')).toContainText('"bad" is missing');
  await ha.setState(entity, 'good');
  await expect(page.locator('hui-error-card')).toHaveCount(0);
  await expect(partOf(page, 'inner', '#name')).toHaveText('Good');
  await expect(page.locator('button-card hui-entities-card')).toContainText('Sun');
  await expect(page.locator('bobbin-doctor')).not.toContainText('"bad" is missing');
});

test('a hold survives a mouse that drifts inside the card', async ({ open, page }) => {
  await open([button('card', { name: 'Hold', tap_action: note('tap'), hold_action: note('hold') })]);
  const { x, y } = await pointIn(partOf(page, 'card'));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y, { steps: 3 });
  await expect(holdCircle(page)).toHaveCount(1);
  await page.mouse.up();
  await expectNotes(page, ['hold']);
});

test.describe('a hold that slides off a part with a hold of its own is a hold on the card', () => {
  const actions = { name: 'Hold', tap_action: note('tap'), hold_action: note('hold') };
  const inner = button('inner', { name: 'Inner', hold_action: note('inner') });
  const cases = [
    { part: 'its icon', options: { icon: 'mdi:fan', icon_hold_action: note('icon') }, start: ['card', '#icon'] },
    {
      part: 'a nested button',
      options: { custom_fields: { inner: { card: inner, do_not_eval: true } } },
      start: ['inner', '#card'],
    },
  ];
  for (const { part, options, start } of cases) {
    test(part, async ({ open, page }) => {
      await open([button('card', { ...actions, ...options })]);
      const from = await pointIn(partOf(page, start[0], start[1]));
      const to = await pointIn(partOf(page, 'card', '#name').first());
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 3 });
      await expect(holdCircle(page)).toHaveCount(1);
      await page.mouse.up();
      await expectNotes(page, ['hold']);
      await page.mouse.click(to.x, to.y);
      await expectNotes(page, ['hold', 'tap']);
    });
  }
});

test('a nested card that refuses a later config shows why in its own field, for as long as it refuses', async ({
  ha,
  open,
  page,
}) => {
  await ha.setState('sensor.choice', 'sun.sun');
  const card = { type: 'entity', entity: js('entity.state.includes(".") ? entity.state : ""') };
  await open([button('card', { entity: 'sensor.choice', name: js('entity.state'), custom_fields: { one: { card } } })]);
  await expect(partOf(page, 'card', '#one > hui-entity-card')).toBeVisible();
  for (const state of ['none', 'nothing']) {
    await ha.setState('sensor.choice', state);
    await expect(partOf(page, 'card', '#container > #name')).toHaveText(state);
    await expect(partOf(page, 'card', '#one > hui-error-card')).toBeVisible();
  }
  await ha.setState('sensor.choice', 'sun.sun');
  await expect(partOf(page, 'card', '#one > hui-entity-card')).toBeVisible();
});

test('a button with Jinja works in a popup card of another dashboard', async ({ ha, open, page }) => {
  await ha.setState('sensor.far', '7');
  const card = button('inside', { name: "{{ states('sensor.far') }} m" });
  const other = await ha.createDashboard({
    views: [{ cards: [{ type: 'custom:popup-card', popup_card_id: 'far', card }] }],
  });
  const browser_mod = { service: 'browser_mod.popup', data: { popup_card_id: `${other}/far` } };
  await open([button('opener', { name: 'Open', tap_action: { action: 'fire-dom-event', browser_mod } })]);
  await partOf(page, 'opener').click();
  await expect(partOf(page, 'inside', '#name')).toHaveText('7 m');
});

test("an action waits for the server's Jinja", async ({ ha, open, page }) => {
  const data = { entity_id: 'input_text.note', value: "{{ 'tapped' | base64_encode }}" };
  await open([
    button('card', {
      name: 'Tap',
      tap_action: { action: 'perform-action', perform_action: 'input_text.set_value', data },
    }),
  ]);
  await partOf(page, 'card').click();
  await expect.poll(async () => (await ha.getState('input_text.note'))?.state).toBe(btoa('tapped'));
});

async function pressRefresh(page: Page): Promise<void> {
  await page.locator('hui-root #dashboardmenu').click();
  await page.locator('hui-root').getByText('Refresh', { exact: true }).click();
}

test('templates from an included file and from an address follow Refresh and a reload', async ({ ha, page }) => {
  const write = (word: string) => {
    ha.writeFile('included.yaml', `included: { name: Included ${word} }`);
    ha.writeFile('www/parts.yaml', `fetched: { name: Fetched ${word} }\nown: { name: Loses }`);
  };
  const main = {
    button_card_templates_from: 'yaml-parts',
    button_card_templates_url: ['/local/parts.yaml'],
    button_card_templates: { own: { name: 'Own' } },
    views: [{ cards: ['included', 'fetched', 'own'].map((template) => button(template, { template })) }],
  };
  write('old');
  ha.writeFile('parts.yaml', 'button_card_templates: !include included.yaml\nviews: []');
  ha.writeFile('main.yaml', JSON.stringify(main));
  let fetches = 0;
  page.on('request', (request) => (fetches += Number(request.url().endsWith('/local/parts.yaml'))));
  const expectNames = (word: string) =>
    expect(page.locator('button-card #name')).toHaveText([`Included ${word}`, `Fetched ${word}`, 'Own']);
  await openDashboard(page, 'yaml-main');
  await expectNames('old');
  expect(fetches).toBe(1);

  write('newer');
  await pressRefresh(page);
  await expectNames('newer');

  write('newest');
  await page.reload();
  await expectNames('newest');
});
