// Dashboards that are made of the recipes.
import { examplesAfter } from '../from-page';
import type { Scene } from '../scene';

const recipe = (name: string) => examplesAfter(`recipes/${name}`)[0].yaml;
const section = (...cards: unknown[]) => ({ type: 'grid', cards });

function dashboard(): object {
  const { button_card_templates, views } = recipe('scenes') as {
    button_card_templates: object;
    views: { sections: { cards: object[] }[] }[];
  };
  const sections = [
    section(recipe('clock'), recipe('people'), recipe('progress')),
    section(recipe('room'), recipe('dimmer'), ...views[0].sections[0].cards, recipe('warning')),
    section(recipe('garage'), recipe('fan'), recipe('child-lock')),
  ];
  return { button_card_templates, views: [{ title: 'Home', type: 'sections', max_columns: 3, sections }] };
}

const scenes: Scene[] = [
  {
    name: 'readme/dashboard',
    pageOptions: { viewport: { width: 1400, height: 700 }, deviceScaleFactor: 1.4, colorScheme: 'dark' },
    async arrange({ ha, page, open }) {
      await ha.callService('fan.turn_on', { entity_id: 'fan.ceiling_fan', percentage: 66 });
      await open(dashboard());
      await page.getByText('Freezer').waitFor();
      return { around: page.locator('hui-section'), margin: 20 };
    },
  },
  {
    name: 'guide/tablet',
    pageOptions: {
      viewport: { width: 1120, height: 440 },
      deviceScaleFactor: 1.2,
      localStorage: { 'browser_mod-browser-id': 'kitchen-tablet' },
    },
    async arrange({ ha, page, open }) {
      const settings = { hideHeader: true, hideSidebar: true };
      await ha.ws({ type: 'browser_mod/register', browserID: 'kitchen-tablet', data: { settings } });
      await open(dashboard());
      await page.getByText('Freezer').waitFor();
      await page.locator('hui-root .header').waitFor({ state: 'hidden' });
      return 'window';
    },
  },
];

export default scenes;
