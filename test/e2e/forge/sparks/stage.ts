// One dashboard of forges whose sparks come from a template, so that each test can give a forge its own.
import type { Locator, Page } from '@playwright/test';
import type { HomeAssistantInstance } from '../../../harness/ha/instance';
import { expect, test } from '../../support/fixtures';
import { sharePage, type Sharing } from '../../support/shared-page';

export const LIGHT = 'light.bed_light';
export const SWITCH = 'switch.decorative_lights';
export const CARD = 'hui-tile-card $ ha-card';
export const ICON = 'hui-tile-card $ ha-tile-icon';
export const INFO = 'hui-tile-card $ ha-tile-info';
export const PICTURE = '/static/icons/favicon-192x192.png';

const forge = (name: string, element: object | undefined, mold = 'card') => ({
  type: 'custom:uix-forge',
  forge: { mold, sparks: `{{ state_attr('sensor.sparks', '${name}') or [] }}` },
  element,
});

const markdown = (content: string) => ({ type: 'markdown', content });

const FORGES = {
  tile: forge('tile', {
    type: 'tile',
    entity: LIGHT,
    name: "{{ states('sensor.title') }}",
    tap_action: { action: 'toggle' },
  }),
  blank: forge('blank', undefined),
  stack: forge('stack', { type: 'grid', square: false, columns: 1, cards: ['One', 'Two', 'Three'].map(markdown) }),
  text: forge('text', { type: "{{ states('sensor.kind') }}", content: 'Notes', entity: LIGHT }),
  listener: {
    type: 'custom:uix-forge',
    forge: { mold: 'card', sparks: [{ type: 'event', forge_id: 'mine', other_forge_ids: ['other'] }] },
    element: { type: 'button', name: 'Heard {{ uixForge.event | tojson }}' },
  },
  row: { type: 'entities', entities: [forge('row', { entity: LIGHT }, 'row')] },
};

type Name = keyof typeof FORGES;

export const forgeNamed = (page: Page, name: Name): Locator =>
  page.locator('uix-forge').nth(Object.keys(FORGES).indexOf(name));

/** Gives the forges these sparks, and the others none. */
export const setSparks = (ha: HomeAssistantInstance, sparks: Partial<Record<Name, unknown[]>>) =>
  ha.setState('sensor.sparks', 'on', sparks);

export const switchTo = (ha: HomeAssistantInstance, entity: string, state: 'on' | 'off') =>
  ha.post(`/api/services/homeassistant/turn_${state}`, { entity_id: entity });

export const expectState = (ha: HomeAssistantInstance, entity: string, state: string) =>
  expect.poll(async () => (await ha.getState(entity))?.state).toBe(state);

/** All that is in the forge, through its shadow roots, but for what Home Assistant draws late or as it is touched. */
export const markupOf = (element: Locator): Promise<string> =>
  element.evaluate((start) => {
    const write = (node: Node): string => {
      if (!(node instanceof Element)) return node instanceof Text ? node.data.trim() : '';
      // The browser respells these two at any change.
      const spelled = new Map([...node.attributes].map(({ name, value }) => [name, value]));
      spelled.set('class', [...node.classList].join(' '));
      if (node instanceof HTMLElement && spelled.has('style')) spelled.set('style', node.style.cssText);
      const attributes = [...spelled].map(([name, value]) => `${name}="${value}"`).sort();
      const isOpaque = /^ha-(ripple|state-icon|icon|entity-toggle|markdown)$/.test(node.localName);
      const children = isOpaque ? [] : [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes];
      return `<${node.localName} ${attributes.join(' ')}>\n${children.map(write).join('')}`;
    };
    return write(start);
  });

/** Waits until the page has seen all that was done in Home Assistant before. */
export async function caughtUp(page: Page, ha: HomeAssistantInstance): Promise<void> {
  const mark = String(Math.random());
  await ha.setState('sensor.mark', mark);
  await page.waitForFunction(
    `document.querySelector('home-assistant').hass.states['sensor.mark']?.state === '${mark}'`,
  );
}

async function reset(ha: HomeAssistantInstance): Promise<void> {
  await Promise.all([
    setSparks(ha, {}),
    ha.setState('sensor.title', 'Bed'),
    ha.setState('sensor.kind', 'markdown'),
    switchTo(ha, LIGHT, 'on'),
    switchTo(ha, SWITCH, 'on'),
  ]);
}

export function shareStage(sharing?: Sharing): void {
  sharePage(async ({ ha, open }) => {
    await reset(ha);
    const cards = [...Object.values(FORGES), { type: 'custom:bobbin-doctor' }];
    const themes = {
      navy: { 'ha-card-background': 'rgb(0, 0, 128)' },
      teal: { 'ha-card-background': 'rgb(0, 128, 128)' },
    };
    await open(cards, { themes, theme: { 'uix-more-info': 'ha-more-info-info { --mark: themed; }' } });
  }, sharing);

  test.beforeEach(async ({ ha, page }) => {
    await reset(ha);
    await caughtUp(page, ha);
    await page.mouse.move(0, 0);
  });
}
