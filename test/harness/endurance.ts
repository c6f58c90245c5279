import type { Page } from 'playwright-core';
import { navigate, openDashboard } from './browser';
import type { HomeAssistantInstance } from './ha/instance';
import { dropOwnShortcuts, shortenResubscriptions } from './ha/own-leaks';
import { median } from './median';
import { PageMetrics } from './page-metrics';
import { subscriptionCounter } from './subscriptions';

export interface Sample {
  round: number;
  nodes: number;
  listeners: number;
  subscriptions: number;
  timers: number;
  heap: number;
}

const SENSOR = 'sensor.endurance';
const colourOf = (round: number) => `rgb(${round % 2}, 0, 0)`;

const themeOf = (round: number) => ({
  'uix-theme': `wall${round % 2}`,
  'uix-card': `ha-card { outline: 1px solid ${colourOf(round)}; order: {{ states('${SENSOR}') }} }`,
  'uix-row-yaml': `hui-generic-entity-row $ state-badge $: "ha-state-icon { order: {{ area_name('${SENSOR}') or 1 }} }"`,
  'uix-more-info': '.container { order: {{ now().hour }} }',
});

function dashboardOf(round: number): object {
  const content = {
    type: 'vertical-stack',
    cards: [{ type: 'custom:button-card', template: 'base', name: 'In the popup' }],
  };
  const popup = (data: object) => ({
    action: 'fire-dom-event',
    browser_mod: { service: 'browser_mod.popup', data: { title: 'Popup', right_button: 'Done', ...data } },
  });
  const buttons = [
    { name: `Card popup ${round}`, tap_action: popup({ content }) },
    { name: 'Form popup', tap_action: popup({ content: [{ name: 'code', selector: { keypad: null } }] }) },
    { name: `{{ states('${SENSOR}') }}`, update_timer: '1s', tooltip: 'Tip', show_last_changed: true },
    { custom_fields: { inner: { card: { type: 'custom:button-card', template: 'base' } } }, lock: { enabled: true } },
    {
      entity: 'light.bed_light',
      slider: true,
      uix: { style: 'ha-card { order: {{ states(config.entity) | length }} }' },
    },
  ].map((config) => ({ type: 'custom:button-card', template: 'base', ...config }));
  const rows = { type: 'entities', entities: [SENSOR, 'light.bed_light'] };
  return {
    button_card_templates: {
      base: {
        entity: SENSOR,
        show_label: true,
        label: '[[[ return `<b>${entity.state}</b>` ]]]',
        styles: { card: [{ height: '70px' }] },
      },
    },
    views: [
      { cards: [...buttons, rows] },
      { cards: [{ type: 'markdown', content: 'Second view' }, { type: 'tile', entity: SENSOR }, rows] },
    ],
  };
}

/** Counts the repeating timers that are running. */
function trackTimers(): void {
  const waiting = new Set<number>();
  const { setInterval, clearInterval } = window;
  window.setInterval = ((...args: Parameters<typeof setInterval>) => {
    const id = setInterval(...args) as unknown as number;
    waiting.add(id);
    return id;
  }) as typeof setInterval;
  window.clearInterval = window.clearTimeout = ((id: number) => (
    waiting.delete(id),
    clearInterval(id)
  )) as typeof clearInterval;
  Object.assign(window, { waitingTimers: waiting });
}

const HASS = "document.querySelector('home-assistant').hass";

/** Each round does all that a wall panel meets: a rebuild, a theme change, a dropped connection, views and popups. */
async function playRound(page: Page, ha: HomeAssistantInstance, urlPath: string, round: number): Promise<void> {
  await page.evaluate(`new Promise((resolve) => {
    const { connection } = ${HASS};
    const ready = () => resolve(connection.removeEventListener('ready', ready));
    connection.addEventListener('ready', ready);
    connection.socket.close();
  })`);
  await ha.setState(SENSOR, round);
  await ha.callService('frontend.set_theme', { name: `wall${round % 2}` });
  await page.waitForFunction(
    `${HASS}.themes.theme === 'wall${round % 2}' && ${HASS}.states['${SENSOR}'].state === '${round}'`,
  );

  await navigate(page, `/${urlPath}/1`);
  await page.getByText('Second view').waitFor();
  await navigate(page, `/${urlPath}/0`);
  await ha.saveDashboard(urlPath, dashboardOf(round));
  // Home Assistant may rebuild by itself, or only offer to.
  await page.locator('hui-root').dispatchEvent('config-refresh');

  for (const [name, content] of [
    [`Card popup ${round}`, 'button-card #name'],
    ['Form popup', 'ha-selector-keypad'],
  ]) {
    await page.locator('hui-view button-card', { hasText: name }).locator('#card').click();
    await page.locator(`browser-mod-popup ${content}`).waitFor();
    await page.locator('browser-mod-popup .action-button').click();
    await page.locator('browser-mod-popup .content').first().waitFor({ state: 'detached' });
  }
}

/** Plays `rounds` rounds, and samples the page after those that `sampled` picks. */
export async function endure(
  page: Page,
  ha: HomeAssistantInstance,
  rounds: number,
  sampled: (round: number) => boolean,
  onSample?: (sample: Sample) => void,
): Promise<Sample[]> {
  await ha.setState(SENSOR, 0);
  await ha.setThemes({ wall0: themeOf(0), wall1: themeOf(1) }, 'wall0');
  const urlPath = await ha.createDashboard(dashboardOf(0));
  await page.addInitScript(trackTimers);
  await page.addInitScript(dropOwnShortcuts);
  const countSubscriptions = subscriptionCounter(page);
  await openDashboard(page, `${urlPath}/0`);
  await page.evaluate(shortenResubscriptions);
  const metrics = await PageMetrics.of(page);
  const samples: Sample[] = [];
  for (let round = 1; round <= rounds; round++) {
    await playRound(page, ha, urlPath, round);
    await page.evaluate(shortenResubscriptions);
    if (!sampled(round)) continue;
    await metrics.whenQuiet(3000);
    const counts = {
      subscriptions: await countSubscriptions(),
      timers: await page.evaluate<number>('waitingTimers.size'),
    };
    samples.push({ round, ...(await metrics.memory()), ...counts });
    onSample?.(samples[samples.length - 1]);
  }
  await ha.setThemes({});
  return samples;
}

const MOST_GROWTH_PER_SAMPLE = 3;

/**
 * A leak grows from most samples to the next, unlike a cache that fills once. It also raises the least count,
 * unlike a closed popup that the browser holds on to now and then.
 */
export function leaksIn(samples: Sample[]): string[] {
  const growth = (count: keyof Sample) =>
    median(samples.slice(1).map((sample, index) => sample[count] - samples[index][count]));
  const allowed = Math.min(growth('round') / 2, MOST_GROWTH_PER_SAMPLE);
  const half = samples.length >> 1;
  const least = (part: Sample[], count: keyof Sample) => Math.min(...part.map((sample) => sample[count]));
  const rise = (count: keyof Sample) => least(samples.slice(-half), count) - least(samples.slice(0, half), count);
  return (['nodes', 'listeners', 'subscriptions', 'timers'] as const)
    .filter((count) => growth(count) > allowed && rise(count) > allowed * half)
    .map((count) => `${count}: ${samples.map((sample) => sample[count]).join(', ')}`);
}
