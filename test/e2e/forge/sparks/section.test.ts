import { expect, test } from '../../support/fixtures';

test("a section's background clears its cards, pads them, and gives both back", async ({ page, ha, open }) => {
  await ha.setState('sensor.spark_type', 'background');
  const sparks = [{ type: "{{ states('sensor.spark_type') | replace('none', '') }}", background: 'teal' }];
  const element = { type: 'grid', cards: [{ type: 'tile', entity: 'sun.sun' }] };
  const section = { type: 'custom:uix-forge', forge: { mold: 'section', sparks }, element };
  await open({ views: [{ type: 'sections', sections: [section] }] });
  const forge = page.locator('uix-forge');
  await expect(forge.locator('[data-uix-spark-bg-id] div')).toHaveCSS('background-color', 'rgb(0, 128, 128)');
  await expect(forge.locator('hui-grid-section')).toHaveCSS('padding-top', '8px');
  await expect(forge.locator('ha-card')).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');

  await ha.setState('sensor.spark_type', 'none');
  await expect(forge.locator('hui-grid-section')).toHaveCSS('padding-top', '0px');
  await expect(forge.locator('ha-card')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});
