import { expect, test } from '../support/fixtures';
import { button, cardOf, gridView, js, markCards, partOf } from './support';

test.beforeEach(({ page }) => markCards(page));

test('templates come from other dashboards with no flash of an error, and follow edits there', async ({
  ha,
  open,
  page,
}) => {
  const named = (name: string) => ({ button_card_templates: { far: { name }, near: { name } }, views: [] });
  const [first, second] = [await ha.createDashboard(named('First')), await ha.createDashboard(named('Second'))];
  await page.addInitScript(() => {
    const { errorCards } = Object.assign(window, { errorCards: [] as Element[] });
    const attach = Element.prototype.attachShadow;
    Element.prototype.attachShadow = function (options) {
      if (this.localName === 'hui-error-card') errorCards.push(this);
      return attach.call(this, options);
    };
  });
  const everMissing = () =>
    page.evaluate('errorCards.some((card) => /is missing/.test(card.textContent + card._config?.message))');
  let fetches = 0;
  page.on('websocket', (socket) =>
    socket.on('framesent', ({ payload }) => (fetches += Number(payload.includes(second)))),
  );
  const dashboard = {
    button_card_templates_from: [first, second],
    button_card_templates: { near: { name: 'Local' } },
    views: [{ cards: ['far', 'near'].map((template) => button(template, { template })) }],
  };
  const urlPath = await open(dashboard);
  const names = page.locator('button-card #name');
  await expect(names).toHaveText(['Second', 'Local']);
  expect([await everMissing(), fetches]).toEqual([false, 1]);

  await ha.saveDashboard(second, named('Edited'));
  await expect(names).toHaveText(['Edited', 'Local']);

  await ha.saveDashboard(first, { button_card_templates_from: ['not-there', urlPath] });
  await ha.saveDashboard(second, { views: [] });
  await expect(page.locator('button-card').first()).toContainText('The dashboard "not-there" could not be read');
  await expect.poll(everMissing).toBe(true);
});

test("Jinja in a button is live, knows the theme's macros, and may need the server", async ({
  ha,
  open,
  page,
  warnings,
}) => {
  const entity = 'sensor.jinja_depth';
  await ha.setState(entity, 3);
  const theme = { 'uix-macros-yaml': 'twice: { params: [n], template: "{{ n | int * 2 }}" }' };
  await open(
    [
      button('local', {
        entity,
        variables: { unit: '<b>m</b>' },
        name: '{{ twice(states(config.entity)) }}{{ variables.unit }} for {{ user }}',
        styles: { name: [{ color: 'rgb({{ states(config.entity) }}, 0, 0)' }] },
      }),
      button('remote', {
        entity,
        name: '{{ expand(config.entity) | map(attribute="state") | first | base64_encode }}',
      }),
      button('script', { name: js('"{{ 6 * 7 }}"') }),
    ],
    { theme },
  );
  await expect(partOf(page, 'local', '#name')).toHaveText('6<b>m</b> for Admin');
  await expect(partOf(page, 'remote', '#name')).toHaveText(btoa('3'));
  await expect(partOf(page, 'script', '#name')).toHaveText('{{ 6 * 7 }}');
  await ha.setState(entity, 'Abc');
  await expect(partOf(page, 'remote', '#name')).toHaveText(btoa('Abc'));
  await ha.setState(entity, 40);
  await expect(partOf(page, 'local', '#name')).toHaveText('80<b>m</b> for Admin');
  await expect(partOf(page, 'local', '#name')).toHaveCSS('color', 'rgb(40, 0, 0)');
  expect(warnings.filter((warning) => !warning.includes('Abc'))).toEqual([]);
});

test('a broken card says what to mend, and costs only itself', async ({ ha, open, page }) => {
  const missing = `sensor.late_${Date.now()}`;
  const button_card_templates = {
    reader: { name: js('states[variables.id].state') },
    ping: { template: 'pong' },
    pong: { template: 'ping' },
    mirror: { custom_fields: { again: { card: { type: 'custom:button-card', template: 'mirror' } } } },
  };
  const cards = [
    button('missing', { template: 'reader', variables: { id: missing } }),
    button('misspelt', { template: 'raeder' }),
    button('cycle', { template: 'ping' }),
    button('endless', { template: 'mirror' }),
    button('fine', { name: 'Fine' }),
  ];
  await open({ button_card_templates, views: [gridView(cards, 3)] });
  const messages = [
    `name of template "reader".*The entity "${missing}" does not exist`,
    'The template "raeder" is missing. Did you mean "reader"\\?',
    'ping → pong → ping',
    'template "mirror": Its cards nest without end',
  ];
  for (const message of messages)
    await expect(page.locator('hui-error-card').getByText(new RegExp(message)).first()).toBeVisible();
  await expect(partOf(page, 'fine', '#name')).toHaveText('Fine');
  await ha.setState(missing, 'Here');
  await expect(partOf(page, 'missing', '#name')).toHaveText('Here');
});

test("an entity's name, state and unit are text", async ({ ha, open, page }) => {
  const markup = '<img src=x onerror=window.ran=1>';
  await ha.setState('sensor.marked', markup, { friendly_name: markup });
  await ha.setState('sensor.marked_unit', '1', { unit_of_measurement: markup });
  const shown = { entity: 'sensor.marked', show_state: true };
  await open({
    views: [
      gridView([
        button('apart', shown),
        button('joined', { ...shown, layout: 'name_state' }),
        button('unit', { ...shown, entity: 'sensor.marked_unit' }),
        button('escaped', { ...shown, name: js('`<b>${helpers.escape(entity.state)}</b>`') }),
        button('jinja', { ...shown, name: '{{ states(config.entity) }}' }),
      ]),
    ],
  });
  await expect(cardOf(page, 'apart').locator('#name, #state')).toHaveText([markup, markup]);
  await expect(partOf(page, 'joined', '#name')).toHaveText(`${markup}: ${markup}`);
  await expect(partOf(page, 'unit', '#state')).toHaveText(`1 ${markup}`);
  await expect(partOf(page, 'escaped', '#name b')).toHaveText(markup);
  await expect(partOf(page, 'jinja', '#name')).toHaveText(markup);
  await expect(page.locator('button-card img')).toHaveCount(0);
});
