// Runs each YAML example of the README and the manual where its page tells the reader to put it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import type { HassEntity, HassServices } from 'home-assistant-js-websocket';
import { parse } from 'yaml';
import { examplesIn, type Example, type ExampleKind } from '../../../tools/manual/examples';
import { startManualHome, TABLET } from '../../../tools/manual/home';
import { allPages } from '../../../tools/manual/pages';
import { toYaml } from '../../harness/ha/config-folder';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { historyIsClear } from '../browser/calls';
import { expect, navigate, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { addSurroundings } from './surroundings';

const ALL = allPages().flatMap(examplesIn);
const examples = (...kinds: ExampleKind[]): (Example & { yaml: any })[] =>
  ALL.filter(({ kind }) => kinds.includes(kind));

const THEMES = Object.assign({}, ...examples('theme').map(({ yaml }) => yaml));
const DOCTOR = { type: 'custom:bobbin-doctor' };
const TILE = { type: 'tile', entity: 'light.kitchen_lights' };
const FAULT_CARDS = 'hui-error-card, hui-error-badge, hui-warning, hui-warning-element, ha-alert[alert-type=error]';

let home: HomeAssistantInstance;

// These tests register a camera, store foundries and run automations, so they have a home of their own.
test.use({
  ha: [
    async ({}, use) => {
      home = await startManualHome();
      await addSurroundings(home);
      await home.setThemes(THEMES);
      await use(home);
      await home.stop();
    },
    { scope: 'worker', timeout: 300_000 },
  ],
});

sharePage(({ open }) => open([TILE]), {
  pageOptions: { reducedMotion: 'reduce', localStorage: { 'browser_mod-browser-id': TABLET } },
});

/** Shows the dashboard's first view, with the doctor on it. */
async function show(page: Page, { views: [view], ...dashboard }: any): Promise<void> {
  const withDoctor = view.sections
    ? { ...view, type: 'sections', sections: [...view.sections, { type: 'grid', cards: [DOCTOR] }] }
    : { ...view, cards: [...(view.cards ?? []), DOCTOR] };
  const path = await home.createDashboard({ ...dashboard, views: [withDoctor] });
  await page.waitForFunction((name) => (document.querySelector('home-assistant') as any).hass.panels[name], path);
  const before = await page.locator('hui-view').elementHandle();
  await navigate(page, `/${path}/${view.path ?? 0}`);
  await page.waitForFunction((old) => !old?.isConnected, before);
}

const showCards = (page: Page, cards: object[], view = {}) =>
  show(page, { views: [{ ...view, sections: [{ type: 'grid', cards }] }] });

const cardsOn = (page: Page) => page.locator('hui-grid-section > * > .container > .card > hui-card');

async function expectNoFault(page: Page): Promise<void> {
  const doctor = page.locator('bobbin-doctor').last();
  await expect(doctor.locator('.card-content')).toContainText('Nothing is wrong.');
  await expect(page.locator('button-card:not(:has(#container)), uix-forge:not(:has(*))')).toHaveCount(0);
  // The doctor may have looked before the others had drawn. Putting it back in its place makes it look again.
  await doctor.evaluate((card: any) => {
    card.findings = undefined;
    card.parentNode.append(card);
  });
  await expect(doctor.locator('.card-content')).toContainText('Nothing is wrong.');
  await expect(page.locator(FAULT_CARDS)).toHaveCount(0);
}

const openDialog = (page: Page) => page.locator('dialog[open]');

async function expectDialogAndClose(page: Page): Promise<void> {
  await expect(openDialog(page).first()).toBeAttached();
  await expect(page.locator(FAULT_CARDS)).toHaveCount(0);
  await expect(async () => {
    // Home Assistant's questions ignore Escape.
    const cancel = page.getByRole('button', { name: 'Cancel' });
    await ((await cancel.isVisible()) ? cancel.click() : page.keyboard.press('Escape'));
    await expect(openDialog(page)).toHaveCount(0, { timeout: 2000 });
  }).toPass({ timeout: 30_000 });
  await historyIsClear(page);
}

const cardOf = ({ kind, yaml }: Example & { yaml: any }) => {
  if (kind === 'options of a card') return { ...TILE, ...yaml };
  return kind === 'case for the comparison' ? yaml.card : yaml;
};

test('each entity and action that an example names exists', async () => {
  const states = await home.ws<HassEntity[]>({ type: 'get_states' });
  const services = Object.entries(await home.ws<HassServices>({ type: 'get_services' }));
  const known = new Set([
    ...states.map(({ entity_id }) => entity_id),
    ...services.flatMap(([domain, names]) => Object.keys(names).map((name) => `${domain}.${name}`)),
  ]);
  const domains = [...new Set([...known].map((id) => id.split('.')[0]))];
  const wholeValueOrQuoted = new RegExp(`(?<=["'])(${domains.join('|')})\\.\\w+(?=\\\\?["'])`, 'g');
  const named = ALL.flatMap(({ place, yaml }) =>
    [...JSON.stringify(yaml).matchAll(wholeValueOrQuoted)].map(([id]) => ({ place, id })),
  );
  expect(named.length).toBeGreaterThan(ALL.length);
  expect(named.filter(({ id }) => !known.has(id))).toEqual([]);
});

test.describe('cards', () => {
  const all = examples('card', 'options of a card', 'case for the comparison').map((example) => ({
    place: example.place,
    card: cardOf(example),
  }));
  const popupCards = all.filter(({ card }) => card.type === 'custom:popup-card');
  const opensDialog = ({ tap_action: tap }: any) =>
    tap?.confirmation ||
    tap?.protect ||
    tap?.navigation_path?.startsWith('#') ||
    tap?.browser_mod?.service === 'browser_mod.popup' ||
    ['more-info', 'locked_action', 'popover'].includes(tap?.uix?.action);
  const tapped = all.filter(({ card }) => opensDialog(card));

  const tap = (card: Locator) => card.locator('ha-card').first().click();

  test('all draw, and the doctor finds nothing', async ({ page }) => {
    const cards = all.map(({ card }) => card);
    await showCards(page, cards);
    await expect(cardsOn(page)).toHaveCount(all.length + 1);
    for (const [index, { place, card }] of all.entries()) {
      if (card.type === 'custom:popup-card' || card.type === DOCTOR.type) continue;
      await expect(cardsOn(page).nth(index).locator('ha-card').first(), place).toBeVisible();
    }
    await expectNoFault(page);
  });

  test('each popup and question opens', async ({ page }) => {
    const cards = [...tapped, ...popupCards].map(({ card }) => card);
    await showCards(page, cards);
    for (const [index, { place }] of tapped.entries()) {
      await test.step(place, () => tap(cardsOn(page).nth(index)).then(() => expectDialogAndClose(page)));
    }
    await expectNoFault(page);
    for (const { place, card } of popupCards) {
      await test.step(place, async () => {
        // Two pages of the manual may use one condition.
        await showCards(page, [card]);
        await expectNoFault(page);
        const condition = card.open_when?.[0];
        const before = condition && (await home.getState(condition.entity));
        if (before) await home.setState(condition.entity, condition.state, before.attributes);
        else if (card.hash) await navigate(page, card.hash);
        else await home.callService('browser_mod.more_info', { entity: card.target.entity_id[0] });
        await expect(page.locator('browser-mod-popup .title[slot=headerTitle]')).toHaveText(card.title);
        await expectDialogAndClose(page);
        if (before) await home.setState(condition.entity, before.state, before.attributes);
      });
    }
  });
});

test('badges draw', async ({ page }) => {
  const badges = examples('badge').map(({ yaml }) => yaml);
  await showCards(page, [], { badges });
  await expect(page.locator('ha-badge:visible')).toHaveCount(badges.length);
  await expectNoFault(page);
});

for (const { place, yaml } of examples('dashboard')) {
  test(`the dashboard at ${place} draws`, async ({ page }) => {
    await show(page, yaml);
    await expect(page.locator('hui-card:not(:has(bobbin-doctor)) ha-card').first()).toBeVisible();
    await expectNoFault(page);
  });
}

test('each theme is taken up', async ({ page }) => {
  for (const name of Object.keys(THEMES)) {
    await test.step(name, async () => {
      await home.callService('frontend.set_theme', { name });
      await showCards(page, [TILE, { type: 'entities', entities: [TILE.entity] }], { path: 'garden' });
      await expect(page.locator('hui-generic-entity-row')).toBeVisible();
      expect(await page.locator('home-assistant').evaluate((root: any) => root.hass.themes.theme)).toBe(name);
      await expectNoFault(page);
    });
  }
  await home.callService('frontend.set_theme', { name: 'default' });
});

test('foundries that are stored or in a file build their cards, with what their tags give', async ({ page }) => {
  const names: string[] = [];
  for (const [index, { kind, text, yaml }] of examples('foundry file', 'stored foundry').entries()) {
    const name = `example_${index}`;
    if (kind === 'foundry file') {
      home.writeFile(`${name}.yaml`, text);
      await home.ws({ type: 'uix/add_foundry_file', file_path: `${name}.yaml` });
      names.push(...Object.keys(yaml.uix_foundries));
    } else {
      await home.ws({ type: 'uix/set_foundry', name, config: yaml });
      names.push(name);
    }
  }
  const cards = names.map((foundry) => ({ type: 'custom:uix-forge', foundry, entity: TILE.entity }));
  await showCards(page, cards);
  await expect(page.locator('hui-light-brightness-card-feature')).toHaveCount(names.length);
  await expectNoFault(page);
});

test('automations, scripts and their steps run to their end', async ({ page }) => {
  for (const { place, yaml } of examples('automation', 'script', 'action')) {
    await test.step(place, async () => {
      if (yaml.triggers) {
        const verdict = await home.ws({ type: 'validate_config', triggers: yaml.triggers });
        expect(verdict).toMatchObject({ triggers: { valid: true } });
      }
      const steps: any[] = yaml.actions ?? yaml.sequence ?? [yaml];
      const calls = steps.map((step) => step.event_data ?? { ...step, service: step.action });
      const dataOf = (service: string) => calls.find((call) => call.service === `browser_mod.${service}`)?.data;
      await navigate(page, '/dashboard-home/garden');
      const run = home.ws({ type: 'execute_script', sequence: steps });
      if (dataOf('navigate')) await expect(page).toHaveURL(dataOf('navigate').path);
      if (dataOf('notification')) await expect(page.getByText(dataOf('notification').message)).toBeVisible();
      if (dataOf('popup')) await expectDialogAndClose(page);
      await run;
    });
  }
});

test('Home Assistant accepts the lines for configuration.yaml', async () => {
  const own = readFileSync(join(home.handle.folder, 'configuration.yaml'), 'utf8');
  const { homeassistant } = parse(own, { logLevel: 'error' });
  home.writeFile('themes/examples.yaml', toYaml(THEMES));
  for (const { place, text } of examples('configuration')) {
    home.writeFile('configuration.yaml', toYaml({ homeassistant }) + text);
    const verdict = await home.post('/api/config/core/check_config', {});
    home.writeFile('configuration.yaml', own);
    expect(verdict, place).toEqual({ result: 'valid', errors: null, warnings: null });
  }
});
