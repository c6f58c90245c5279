import type { Page } from 'playwright-core';
import { colourTileIconAbove, openStyle, pointAt, previewOf, setColour } from '../../../test/e2e/picker/support';
import { PHONE } from '../../../test/harness/browser';
import type { Scene } from '../scene';

const editFirstCard = (page: Page) => page.locator('hui-card-edit-mode').first().click();

const scenes: Scene[] = [
  {
    name: 'guide/style-picker',
    pageOptions: { viewport: { width: 1100, height: 820 } },
    async arrange({ page, open }) {
      await open([{ type: 'tile', entity: 'sensor.outside_temperature' }], '?edit=1');
      await editFirstCard(page);
      await colourTileIconAbove(page, 10);
      await pointAt(page, previewOf(page).locator('ha-state-icon'));
      return { around: page.locator('hui-dialog-edit-card dialog').first(), margin: 0 };
    },
  },
  {
    name: 'guide/style-picker-phone',
    pageOptions: { ...PHONE, colorScheme: 'dark' },
    async arrange({ page, open }) {
      await open([{ type: 'entities', entities: ['light.ceiling_lights', 'sensor.outside_humidity'] }], '?edit=1');
      await editFirstCard(page);
      await openStyle(page);
      const name = previewOf(page).locator('.info').last();
      await pointAt(page, name, 'tap');
      await setColour(page, 'Cyan');
      await pointAt(page, name, 'tap');
      return 'window';
    },
  },
];

export default scenes;
