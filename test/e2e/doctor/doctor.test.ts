import { expect, test } from '../support/fixtures';

const button = (more: object) => ({ type: 'custom:button-card', ...more });

test('the doctor names each fault once with its remedy, leaves secrets out of its report, and sees a fault go', async ({
  ha,
  open,
  page,
}) => {
  const later = `sensor.later_${Date.now()}`;
  const broken = button({
    name: 'Safe',
    label: "[[[ const pin = '0815'; return nothing.here ]]]",
    show_label: true,
    protect: { password: 'swordfish' },
  });
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(
    [
      { type: 'custom:bobbin-doctor' },
      broken,
      broken,
      button({ name: 'Slip', show_stat: true }),
      button({ template: 'swordfish' }),
      { type: 'entities', entities: ['light.bed_lihgt', 'light.bed_lihgt', later] },
      { type: 'markdown', content: 'Path', uix: { style: { 'ha-markdwon $': 'p { color: red }' } } },
      { type: 'markdown', content: 'Jinja', uix: { style: 'ha-card { width: {{ 1 / 0 }}px }' } },
      { type: 'markdown', content: 'Healthy', uix: { style: 'ha-card { color: rgb(1, 2, 3) }' } },
    ],
    { theme: { 'uix-badge-yaml': 'a: [' } },
  );
  const doctor = page.locator('bobbin-doctor');
  const finding = (text: string | RegExp) => doctor.locator('li', { hasText: text });

  await expect(finding('nothing is not defined')).toHaveText([/label/]);
  await expect(finding('show_stat')).toHaveText([/Did you mean "show_state"/]);
  await expect(finding('template "swordfish"')).toHaveText([/button_card_templates/]);
  await expect(finding('bed_lihgt')).toHaveText([/and 1 more.*Did you mean "light.bed_light"/s]);
  await expect(finding('ha-markdwon')).toHaveCount(1);
  await expect(finding('division by zero')).toHaveCount(1);
  await expect(finding('uix-badge-yaml')).toHaveCount(1);
  await expect(page.locator('ha-card', { hasText: 'Healthy' })).toHaveCSS('color', 'rgb(1, 2, 3)');
  await page.screenshot({ path: test.info().outputPath('doctor.png') });

  await expect(finding(later)).toHaveCount(1);
  await ha.setState(later, 1);
  await expect(finding(later)).toHaveCount(0);

  const copied = async () => {
    await page.evaluate(() => Clipboard.prototype.writeText.call(navigator.clipboard, ''));
    await doctor.getByText('Copy report').click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('nothing is not defined');
    return page.evaluate(() => navigator.clipboard.readText());
  };
  const report = await copied();
  expect(report).toContain(`Home Assistant ${ha.handle.version}`);
  expect(report).not.toMatch(/0815|swordfish/);

  await test.step('where the page has no clipboard interface, as over plain HTTP', async () => {
    await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error('Not secure'))));
    expect(await copied()).toBe(report);
  });
});
