import { expect, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { button, cardOf, gridView, js, markCards, partOf } from './support';

test.describe('Jinja in a button', () => {
  const entity = 'sensor.jinja_depth';
  const theme = { 'uix-macros-yaml': 'twice: { params: [n], template: "{{ n | int * 2 }}" }' };
  const cards = [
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
  ];

  sharePage(async ({ ha, open, page }) => {
    await ha.setState(entity, 3);
    await markCards(page);
    await open(cards, { theme });
  });

  test("knows the theme's macros, the variables and the user", async ({ page }) => {
    await expect(partOf(page, 'local', '#name')).toHaveText('6<b>m</b> for Admin');
  });

  test("is not run in a script's result", async ({ page }) => {
    await expect(partOf(page, 'script', '#name')).toHaveText('{{ 6 * 7 }}');
  });

  test('follows its entity in a text and in a style', async ({ ha, page }) => {
    await ha.setState(entity, 40);
    await expect(partOf(page, 'local', '#name')).toHaveText('80<b>m</b> for Admin');
    await expect(partOf(page, 'local', '#name')).toHaveCSS('color', 'rgb(40, 0, 0)');
  });

  test('that only the server can run follows its entity too', async ({ ha, page, warnings }) => {
    await ha.setState(entity, 3);
    await expect(partOf(page, 'remote', '#name')).toHaveText(btoa('3'));
    await ha.setState(entity, 'Abc');
    await expect(partOf(page, 'remote', '#name')).toHaveText(btoa('Abc'));
    await ha.setState(entity, 40);
    await expect(partOf(page, 'local', '#name')).toHaveText('80<b>m</b> for Admin');
    expect(warnings.splice(0).filter((warning) => !warning.includes('Abc'))).toEqual([]);
  });
});

test.describe('a broken card', () => {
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
  const messages = {
    'a missing entity': `name of template "reader".*The entity "${missing}" does not exist`,
    'a misspelt template': 'The template "raeder" is missing. Did you mean "reader"\\?',
    'a circle of templates': 'ping → pong → ping',
    'a template that nests itself': 'template "mirror": Its cards nest without end',
  };

  sharePage(
    async ({ open, page }) => {
      await markCards(page);
      await open({ button_card_templates, views: [gridView(cards, 3)] });
    },
    { mayWarn: true },
  );

  for (const [fault, message] of Object.entries(messages)) {
    test(`names ${fault}`, async ({ page }) => {
      await expect(page.locator('hui-error-card').getByText(new RegExp(message)).first()).toBeVisible();
    });
  }

  test('costs only itself', async ({ page }) => {
    await expect(partOf(page, 'fine', '#name')).toHaveText('Fine');
  });

  test('is drawn once its entity is there', async ({ ha, page }) => {
    await ha.setState(missing, 'Here');
    await expect(partOf(page, 'missing', '#name')).toHaveText('Here');
  });
});

test("an entity's name, state and unit are text", async ({ ha, open, page }) => {
  await markCards(page);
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
