import type { Scene } from '../scene';

const scenes: Scene[] = [
  {
    name: 'guide/doctor',
    async arrange({ page, open }) {
      await open([
        { type: 'custom:button-card', entity: 'light.kitchen_light', show_stat: true },
        { type: 'custom:bobbin-doctor' },
      ]);
      await page.getByText('light.kitchen_lights').waitFor();
      return { around: page.locator('bobbin-doctor ha-card') };
    },
  },
];

export default scenes;
