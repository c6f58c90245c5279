import { withLooksCopied } from '../../../src/editing/looks/copying';
import {
  chooseEntity,
  chooseLook,
  fieldOf,
  openGallery,
  openTemplate,
  press,
  toolsOf,
} from '../../../test/e2e/templates/support';
import { openButtonEditor } from '../../../test/e2e/support/editor';
import { demoFile } from '../../demo-home';
import type { Scene } from '../scene';

const EMPTY = { views: [{ title: 'Home', type: 'sections', sections: [{ type: 'grid', cards: [] }] }] };

const demoLooks = (name: string, colorScheme: 'light' | 'dark'): Scene => ({
  name,
  pageOptions: { colorScheme, viewport: { width: 1500, height: 700 } },
  async arrange({ page, open }) {
    const [, looks] = demoFile('dashboard').views as object[];
    await open(withLooksCopied({ views: [looks] }, {}));
    await page.getByText('Doorbell').waitFor();
    return { around: page.locator('hui-section') };
  },
});

const lamp = (entity: string) => ({ type: 'custom:button-card', template: 'lamp', entity });

const scenes: Scene[] = [
  demoLooks('looks/light', 'light'),
  demoLooks('looks/dark', 'dark'),
  {
    name: 'looks/gallery',
    pageOptions: { viewport: { width: 440, height: 1200 } },
    async arrange({ page, open }) {
      await open(EMPTY, '/0?edit=1');
      await openGallery(page);
      await page.mouse.move(0, 0);
      return { around: toolsOf(page), margin: 8 };
    },
  },
  {
    name: 'looks/save-as-template',
    pageOptions: { viewport: { width: 440, height: 900 } },
    async arrange({ page, open }) {
      await open(EMPTY, '/0?edit=1');
      await openGallery(page);
      await chooseLook(page, 'Switch');
      await chooseEntity(page, 'Decorative Lights');
      await fieldOf(page, 'name').locator('input').fill('Garden');
      await press(toolsOf(page), 'Save as template');
      await page.locator('[data-field=name] input').fill('outdoor');
      await page.getByText('Name (Garden)').click();
      return { around: toolsOf(page), margin: 8 };
    },
  },
  {
    name: 'looks/template',
    pageOptions: { viewport: { width: 440, height: 900 } },
    async arrange({ page, open }) {
      const cards = ['light.ceiling_lights', 'light.bed_light', 'light.kitchen_lights'].map(lamp);
      const button_card_templates = { lamp: { template: 'look_light', color: 'var(--orange-color)' } };
      await open(withLooksCopied({ button_card_templates, views: [{ title: 'Home', cards }] }, {}), '/0?edit=1');
      await openButtonEditor(page);
      const template = await openTemplate(page, 'lamp');
      await template.getByText('Used by 3 cards').click();
      return {
        around: [toolsOf(page).locator('.heading').first(), template.locator('[data-section=layout]')],
        margin: 8,
      };
    },
  },
];

export default scenes;
