import { loggedInPage, navigate, openDashboard } from '../../../test/harness/browser';
import { BUTTON_OPTIONS } from '../../../src/button/config/options';
import { cardsOn, fromPage, openedDialog, TABLET_SCREEN } from '../from-page';
import type { Scene } from '../scene';

const SPARKS = ['button', 'tile-icon', 'badge', 'form', 'overlay-icon'].map((type) => `spark-${type}`);

const IN_ONE_LIGHT = { lightAndDark: false };
const IN_A_DIALOG = { ...IN_ONE_LIGHT, pageOptions: TABLET_SCREEN };

const BROWSERS = { 'bedroom-tablet': 'Bedroom', 'anna-phone': '', 'kitchen-tablet': 'Kitchen', 'old-laptop': '' };

const scenes: Scene[] = [
  ...['button', 'colours', 'forge', ...SPARKS].map((name) => fromPage(`reference/${name}`, IN_ONE_LIGHT)),
  {
    name: 'reference/layouts',
    pageOptions: { viewport: { width: 520, height: 800 } },
    async arrange({ page, open }) {
      const cards = BUTTON_OPTIONS.layout.kind.choices?.map((layout) => ({
        type: 'custom:button-card',
        entity: 'light.ceiling_lights',
        name: 'Name',
        label: layout,
        show_state: true,
        show_label: true,
        layout,
        size: '40px',
        section_mode: true,
        styles: { label: { 'font-size': '13px', color: 'var(--secondary-text-color)' } },
      }));
      await open(cards ?? []);
      await page.getByText('icon_state_name2nd').waitFor();
      return { around: cardsOn(page), margin: 8 };
    },
  },
  fromPage('reference/popup', {
    ...IN_A_DIALOG,
    async after(studio) {
      await cardsOn(studio.page).click();
      await studio.page.locator('browser-mod-popup hui-tile-card').waitFor();
      return openedDialog(studio);
    },
  }),
  fromPage('reference/form', {
    ...IN_A_DIALOG,
    async after(studio) {
      await navigate(studio.page, '#dim');
      await studio.page.locator('browser-mod-popup ha-slider').waitFor();
      return openedDialog(studio);
    },
  }),
  fromPage('reference/popover', {
    ...IN_ONE_LIGHT,
    pageOptions: { viewport: { width: 900, height: 720 } },
    async after({ page }) {
      await cardsOn(page).click();
      const button = page.getByRole('button', { name: 'Switch' });
      await button.waitFor();
      await page.mouse.move(0, 0);
      return { around: [cardsOn(page), button, page.locator('.uix-popover-card')], margin: 32 };
    },
  }),
  {
    name: 'reference/browsers',
    pageOptions: { viewport: { width: 760, height: 1200 }, localStorage: { 'browser_mod-browser-id': 'study-pc' } },
    async arrange({ ha, page }) {
      for (const browserID of ['study-pc', 'hall-tablet', ...Object.keys(BROWSERS)]) {
        await ha.ws({ type: 'browser_mod/register', browserID });
      }
      for (const [id, area] of Object.entries(BROWSERS)) {
        const localStorage = { 'browser_mod-browser-id': id };
        const other = await loggedInPage(page.context().browser()!, ha, { localStorage });
        await openDashboard(other, await ha.createDashboard({ views: [{ cards: [] }] }));
        await other.waitForFunction('window.browser_mod?.registered');
        await other.context().close();
        if (!area) continue;
        const devices = await ha.ws<{ id: string; name: string }[]>({ type: 'config/device_registry/list' });
        const device_id = devices.find(({ name }) => name === id)?.id;
        await ha.ws({ type: 'config/device_registry/update', device_id, area_id: area.toLowerCase() });
      }
      await page.goto('/browser-mod-config');
      await page.getByText('This browser').waitFor();
      return { around: page.locator('browser-mod-browser-list ha-card'), margin: 6 };
    },
  },
  {
    name: 'reference/german',
    pageOptions: { viewport: { width: 1060, height: 700 }, localStorage: { selectedLanguage: '"de"' }, locale: 'de' },
    async arrange(studio) {
      const { page, open } = studio;
      await open([{ type: 'custom:button-card', entity: 'light.ceiling_lights', name: 'Küche' }], '/0?edit=1');
      await page.locator('hui-card-edit-mode').click();
      await page.locator('button-card-editor [data-section=states]').waitFor();
      return openedDialog(studio);
    },
  },
];

export default scenes;
