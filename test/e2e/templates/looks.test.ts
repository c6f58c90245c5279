import type { Page } from '@playwright/test';
import { STARTERS } from '../../../src/editing/looks/copying';
import { LOOKS } from '../../../src/editing/looks/starters';
import type { Look } from '../../../src/editing/looks/starters/look';
import { expect, PHONE, test } from '../support/fixtures';
import { goTo, sharePage } from '../support/shared-page';
import { violationsOn } from './support';

const MARKUP = '<img class="injected" src="x">';
const LONG = 'The very long name of something in the guest room upstairs';

const entityOf = ({ name, sample }: Look) => sample.entity_id.replace(/\..*/, `.${name}`);
const cardOf = (look: Look, entity: string) => ({
  type: 'custom:button-card',
  template: look.name,
  entity,
  ...look.inSection,
});
const viewOf = (cards: object[]) => ({ type: 'sections', sections: [{ type: 'grid', cards }] });

const REAL: Record<string, string> = {
  look_light: 'light.ceiling_lights',
  look_thermostat: 'climate.heatpump',
  look_cover: 'cover.kitchen_window',
  look_media: 'media_player.walkman',
  look_scene: 'button.push',
};

const cardsOn = (page: Page) => page.locator('hui-card > button-card');

/** The parts that stick out of their card or lie over each other, and the cards that stick out of their cell. */
const misplacedParts = (page: Page) =>
  cardsOn(page).evaluateAll((cards) =>
    cards.flatMap((card: any) => {
      const boxOf = (element: Element) => element.getBoundingClientRect();
      const isInside = (a: DOMRect, b: DOMRect) =>
        a.left > b.left - 1 && a.right < b.right + 1 && a.top > b.top - 1 && a.bottom < b.bottom + 1;
      const overlap = (a: DOMRect, b: DOMRect) =>
        a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
      const frame = boxOf(card.shadowRoot.querySelector('#card'));
      const parts = [...card.shadowRoot.querySelectorAll('#container > div:not(#backdrop, #art)')].filter(
        (part) => boxOf(part).width,
      );
      const misplaced = parts.filter(
        (part) =>
          !isInside(boxOf(part), frame) || parts.some((other) => other !== part && overlap(boxOf(part), boxOf(other))),
      );
      const ids = misplaced.map(({ id }) => id).concat(isInside(frame, boxOf(card.closest('.card'))) ? [] : 'card');
      return ids.map((id) => `${card._config.template}: ${id}`);
    }),
  );

test.describe('each starter look, on a phone', () => {
  let urlPath: string;
  const fetched: string[] = [];

  sharePage(
    async ({ open, page }) => {
      page.on('request', (request) => fetched.push(request.url()));
      const views = [
        viewOf(LOOKS.map((look) => cardOf(look, entityOf(look)))),
        viewOf(LOOKS.filter(({ name }) => REAL[name]).map((look) => cardOf(look, REAL[look.name]))),
      ];
      urlPath = await open({ button_card_templates: STARTERS, views }, { suffix: '/0' });
    },
    { pageOptions: PHONE },
  );

  // Other tests share this Home Assistant.
  test.afterEach(({ page }) =>
    page
      .locator('home-assistant')
      .evaluate(
        (app: any, ids) => Promise.allSettled(ids.map((id) => app.hass.callApi('DELETE', `states/${id}`))),
        LOOKS.map(entityOf),
      ),
  );

  test('says that its entity is missing, and needs no editing code', async ({ page }) => {
    await expect(cardsOn(page).locator('#state')).toHaveText(LOOKS.map(() => 'Entity not found'));
    expect(await misplacedParts(page)).toEqual([]);
    expect(fetched.filter((url) => url.includes('bobbin-editing'))).toEqual([]);
  });

  test('says that its entity is unavailable', async ({ ha, page }) => {
    await Promise.all(LOOKS.map((look) => ha.setState(entityOf(look), 'unavailable')));
    await expect(cardsOn(page).locator('#state')).toHaveText(LOOKS.map(() => 'Unavailable'));
    expect(await misplacedParts(page)).toEqual([]);
  });

  test('holds a long name, and can be read in light and dark', async ({ ha, page }) => {
    for (const look of LOOKS)
      await ha.setState(entityOf(look), look.sample.state, { ...look.sample.attributes, friendly_name: LONG });
    // A chip shows no name.
    await expect(cardsOn(page).getByText(LONG)).toHaveCount(LOOKS.length - 1);
    expect(await misplacedParts(page)).toEqual([]);
    for (const [colorScheme, background] of [
      ['dark', 'rgb(28, 28, 28)'],
      ['light', 'rgb(255, 255, 255)'],
    ] as const) {
      await page.emulateMedia({ colorScheme });
      await expect(cardsOn(page).last().locator('#card')).toHaveCSS('background-color', background);
      expect(await violationsOn(page)).toEqual([]);
    }
  });

  test("shows markup in an entity's state or attributes as text", async ({ ha, page }) => {
    const keys = [
      'friendly_name',
      'unit_of_measurement',
      'media_title',
      'media_artist',
      'brightness',
      'current_position',
      'temperature',
      'current_temperature',
    ];
    const attributes = { ...Object.fromEntries(keys.map((key) => [key, MARKUP])), entity_picture: `x">${MARKUP}` };
    await Promise.all(LOOKS.map((look) => ha.setState(entityOf(look), MARKUP, attributes)));
    await expect(cardsOn(page).filter({ hasText: MARKUP })).toHaveCount(LOOKS.length);
    await expect(page.locator('.injected')).toHaveCount(0);
  });

  test('has controls that work', async ({ ha, page }) => {
    await ha.callService('climate.set_temperature', { entity_id: REAL.look_thermostat, temperature: 20 });
    await ha.callService('media_player.media_play', { entity_id: REAL.look_media });
    await ha.callService('cover.open_cover', { entity_id: REAL.look_cover });
    await ha.callService('light.turn_on', { entity_id: REAL.look_light, brightness: 255 });
    const pressedAt = (await ha.getState(REAL.look_scene))?.state;
    await goTo(page, `/${urlPath}/1`);
    const stateOf = (look: string) => expect.poll(() => ha.getState(REAL[look]));

    await page.getByRole('button', { name: 'Increment' }).tap();
    await stateOf('look_thermostat').toMatchObject({ attributes: { temperature: 20.5 } });
    await page.getByRole('button', { name: 'Close cover' }).tap();
    await stateOf('look_cover').toMatchObject({ state: 'closed' });
    await page.getByRole('button', { name: /pause/i }).tap();
    await stateOf('look_media').toMatchObject({ state: 'paused' });
    await page.getByRole('button', { name: 'Push' }).tap();
    await stateOf('look_scene').not.toMatchObject({ state: pressedAt });
    await page.getByRole('slider').press('ArrowLeft');
    await stateOf('look_light').toMatchObject({ attributes: { brightness: 252 } });

    await ha.callService('climate.set_temperature', { entity_id: REAL.look_thermostat, temperature: 20 });
    await ha.callService('media_player.media_play', { entity_id: REAL.look_media });
    await ha.callService('light.turn_on', { entity_id: REAL.look_light, brightness: 180 });
  });
});
