import type { Page } from '@playwright/test';
import { BLUE, countSubscriptions, PICTURE, RED } from '../styles/support';
import { expect, navigate, test } from '../support/fixtures';
import { goTo, sharePage } from '../support/shared-page';
import { forge, inSection, keep, nameIn } from './support';

const LEVEL = 'sensor.forge_level';
const SONG = 'sensor.forge_song';
const level = `states('${LEVEL}')`;
const song = `{{ states('${SONG}') }}`;

const tile = (name: string, options?: object, outside?: object) =>
  forge('card', { type: 'tile', entity: 'sun.sun', name }, options, outside);
const markdown = (content: string, options?: object) => forge('card', { type: 'markdown', content }, options);

const LOCAL = {
  plain: tile(`Level {{ ${level} }}`),
  list: forge('card', { type: 'entities', entities: `{{ ['sun.sun'] * (${level} | int) }}` }),
  defined: tile('{{ shout(room) }}', {
    billets: { floor: 'first', room: '{floor} hall' },
    macros: { shout: { params: ['text'], template: '{{ text | upper }}' } },
  }),
  variables: tile('{{ config.entity }} {{ user }} {{ hash }}', {}, { entity: 'light.any' }),
  translated: tile('__ui.common.close__ __no.such.key__'),
  sized: tile('Sized', { grid_options: { columns: `{{ 3 * (${level} | int) }}`, rows: 1 } }),
  outside: tile('Outside', {}, { grid_options: { columns: 9 }, view_layout: { position: 'main' } }),
  visibility: tile('Visible', {}, { visibility: [{ condition: 'state', entity: LEVEL, state: '1' }] }),
  empty: tile('Empty', { hidden: `{{ '' if ${level} == '2' else false }}` }),
  styled: forge(
    'card',
    { type: 'tile', entity: 'sun.sun', uix: { style: 'ha-card { color: {{ ink }} }' } },
    {
      billets: { ink: RED },
      edge: `{{ '${BLUE}' if ${level} == '1' else ink }}`,
      uix: { style: ':host { caret-color: {{ config.forge.edge }} }' },
    },
  ),
  inner: forge('card', tile(`<< ${level} >> in {{ 1 + 1 }}`)),
  blank: forge('card', { title: `Blank {{ ${level} }}` }),
  typed: forge('card', { type: `{{ 'tile' if ${level} == '1' else 'button' }}`, entity: 'sun.sun' }),
  retyped: forge('card', {
    type: 'vertical-stack',
    cards: [
      {
        type: 'entities',
        entities: [forge('row', { entity: `<< 'sun.sun' if ${level} == '1' else 'input_boolean.flag' >>` })],
      },
      {
        type: 'picture-elements',
        image: PICTURE,
        elements: [
          forge('picture-element', {
            type: `<< 'state-label' if ${level} == '1' else 'state-icon' >>`,
            entity: 'sun.sun',
            style: { left: '50%', top: '50%' },
          }),
        ],
      },
    ],
  }),
  button: forge('card', { type: 'custom:button-card', name: `<b>${song}</b>` }),
  relay: forge('card', tile(song)),
};

const SERVER = {
  remote: tile(`{{ ${level} | md5 | length }} {{ ${level} }}`),
  nested: markdown(`{{ 2 + 3 }} <% if true %><< ${level} >><% endif %> <<< later >>>`),
  ignored: markdown('{# uix-forge.ignore #}{{ config.type }}'),
};

const card = (page: Page, name: string) =>
  page.locator('.card > hui-card > uix-forge').nth(Object.keys(name in LOCAL ? LOCAL : SERVER).indexOf(name));
const columnsOf = (page: Page, name: string) =>
  card(page, name).evaluate((element) =>
    element.closest<HTMLElement>('.card')!.style.getPropertyValue('--column-size'),
  );

let path: string;
let subscriptions: ReturnType<typeof countSubscriptions>;

sharePage(async ({ ha, page, open }) => {
  await Promise.all([ha.setState(LEVEL, 1), ha.setState(SONG, 'Quiet')]);
  subscriptions = countSubscriptions(page);
  const views = [{ cards: [] }, inSection(Object.values(LOCAL)), inSection(Object.values(SERVER))];
  path = `/${await open({ views })}`;
});

test.describe('templates that the browser can evaluate', () => {
  test.beforeEach(async ({ ha, page }) => {
    await ha.setState(LEVEL, 1);
    await goTo(page, `${path}/1`);
    await expect(nameIn(card(page, 'plain'))).toHaveText('Level 1');
  });

  test('a card that asks to be made anew gets its latest config', async ({ ha, page }) => {
    await ha.setState(LEVEL, 2);
    const built = card(page, 'plain').locator('hui-tile-card');
    await expect(nameIn(built)).toHaveText('Level 2');
    const isKept = await keep(built);
    await built.dispatchEvent('ll-rebuild');
    expect(await isKept()).toBe(false);
    await expect(nameIn(built)).toHaveText('Level 2');
  });

  test('a forged card is right as soon as it is in the page', async ({ page }) => {
    const name = await page.evaluate((config) => {
      const { hass } = document.querySelector('home-assistant') as any;
      const wrapper = Object.assign(document.createElement('hui-card') as any, { hass, config });
      wrapper.load();
      document.body.append(wrapper);
      const shown = wrapper.hidden ? 'hidden' : wrapper._element.forgedElement.config.name;
      wrapper.remove();
      return shown;
    }, LOCAL.plain);
    expect(name).toBe('Level 1');
  });

  test('they ask nothing of the server', async ({ page }) => {
    await expect(nameIn(card(page, 'plain'))).toHaveText('Level 1');
    await expect(nameIn(card(page, 'inner'))).toHaveText('1 in 2');
    expect(subscriptions.asked).toEqual([]);
  });

  test('a result keeps its type', async ({ ha, page }) => {
    await ha.setState(LEVEL, 3);
    await expect(card(page, 'list').locator('#states > div')).toHaveCount(3);
  });

  test('macros and billets serve templates', async ({ page }) => {
    await expect(nameIn(card(page, 'defined'))).toHaveText('FIRST HALL');
  });

  test("templates know the card's config, the user and the hash", async ({ ha, page }) => {
    const { name } = await ha.ws<{ name: string }>({ type: 'auth/current_user' });
    await navigate(page, `${path}/1#cellar`);
    await expect(nameIn(card(page, 'variables'))).toHaveText(`light.any ${name} cellar`);
  });

  test('known translation keys are replaced', async ({ page }) => {
    await expect(nameIn(card(page, 'translated'))).toHaveText('Close __no.such.key__');
  });

  test('the size follows its template', async ({ ha, page }) => {
    await expect.poll(() => columnsOf(page, 'sized')).toBe('3');
    await ha.setState(LEVEL, 4);
    await expect.poll(() => columnsOf(page, 'sized')).toBe('12');
  });

  test("without a size of its own it has its element's", async ({ page }) => {
    await expect.poll(() => columnsOf(page, 'plain')).toBe('6');
  });

  test('grid_options works beside forge', async ({ page }) => {
    await expect.poll(() => columnsOf(page, 'outside')).toBe('9');
  });

  test('visibility works beside forge', async ({ ha, page }) => {
    await expect(nameIn(card(page, 'visibility'))).toBeVisible();
    await ha.setState(LEVEL, 2);
    await expect(nameIn(card(page, 'visibility'))).toBeHidden();
  });

  test('an empty result for hidden hides', async ({ ha, page }) => {
    await expect(nameIn(card(page, 'empty'))).toBeVisible();
    await ha.setState(LEVEL, 2);
    await expect(nameIn(card(page, 'empty'))).toBeHidden();
  });

  test("the element's style knows the forge's billets", async ({ page }) => {
    await expect(card(page, 'styled').locator('ha-card')).toHaveCSS('color', RED);
  });

  test("the forge's own style follows its results", async ({ ha, page }) => {
    await expect(card(page, 'styled')).toHaveCSS('caret-color', BLUE);
    await ha.setState(LEVEL, 2);
    await expect(card(page, 'styled')).toHaveCSS('caret-color', RED);
  });

  test('nested Jinja is run by the forge inside', async ({ ha, page }) => {
    await ha.setState(LEVEL, 5);
    await expect(nameIn(card(page, 'inner'))).toHaveText('5 in 2');
  });

  test('an element without a type is a blank card', async ({ page }) => {
    await expect(card(page, 'blank').locator('uix-forge-blank-card ha-card')).toContainText('Blank 1');
  });

  test('another type builds another card', async ({ ha, page }) => {
    await ha.setState(LEVEL, 2);
    await expect(card(page, 'typed').locator('hui-button-card')).toBeVisible();
  });

  test('an entity of another domain builds another row', async ({ ha, page }) => {
    await expect(card(page, 'retyped').locator('hui-simple-entity-row')).toBeVisible();
    await ha.setState(LEVEL, 2);
    await expect(card(page, 'retyped').locator('hui-toggle-entity-row')).toBeVisible();
  });

  test('another type builds another picture element', async ({ ha, page }) => {
    await expect(card(page, 'retyped').locator('hui-state-label-element')).toBeVisible();
    await ha.setState(LEVEL, 2);
    await expect(card(page, 'retyped').locator('hui-state-icon-element')).toBeVisible();
  });

  test("the card picker's example builds a tile with its template's result", async ({ page }) => {
    const name = await page.evaluate(() => {
      const { hass } = document.querySelector('home-assistant') as any;
      const example = document.createElement('uix-forge') as any;
      example.setConfig(example.constructor.getStubConfig(hass, ['sensor.forge_level']));
      document.body.append(example);
      const built = example.forgedElement.config;
      example.remove();
      return `${built.type} ${built.name}`;
    });
    expect(name).toBe('tile 1');
  });

  test('a view that comes back has the same card, with what changed meanwhile', async ({ ha, page }) => {
    const isKept = await keep(card(page, 'plain').locator('hui-tile-card'));
    await navigate(page, `${path}/0`);
    await expect(page.locator('uix-forge')).toHaveCount(0);
    await ha.setState(LEVEL, 7);
    await navigate(page, `${path}/1`);
    await expect(nameIn(card(page, 'plain'))).toHaveText('Level 7');
    expect(await isKept()).toBe(true);
  });

  for (const title of ['[[[ return 6 * 7 ]]]', '<img src=x onerror="window.ran = 42">', '{{ 6 * 7 }}']) {
    test(`an entity's text ${title} stays text in a button and in a forge`, async ({ ha, page }) => {
      await ha.setState(SONG, title);
      const shown = async (text: Promise<string | null>) => (await text)?.replaceAll('\u2060', '').trim();
      await expect.poll(() => shown(card(page, 'button').locator('#name > b').textContent())).toBe(title);
      await expect.poll(() => shown(nameIn(card(page, 'relay')).textContent())).toBe(title);
    });
  }
});

test.describe('templates that need the server', () => {
  test.beforeEach(async ({ ha, page }) => {
    await ha.setState(LEVEL, 1);
    await goTo(page, `${path}/2`);
  });

  test('the card comes with their answer, and follows it', async ({ ha, page }) => {
    await expect(nameIn(card(page, 'remote'))).toHaveText('32 1');
    await ha.setState(LEVEL, 2);
    await expect(nameIn(card(page, 'remote'))).toHaveText('32 2');
  });

  test('nested Jinja reaches the card, and deeper brackets lose one', async ({ page }) => {
    await expect(card(page, 'nested').locator('ha-markdown')).toHaveText('5 1 << later >>');
  });

  test('a text that is marked is left to the card', async ({ page }) => {
    await expect(card(page, 'ignored').locator('ha-markdown')).toHaveText('markdown');
  });
});
