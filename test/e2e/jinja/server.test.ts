import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectMark, tile } from '../styles/support';
import { expect, test } from '../support/fixtures';

const marked = (entity: string, template: string) => tile(entity, { uix: { style: `:host { --mark: ${template}; }` } });

test('each card gets a random number of its own', async ({ open, page }) => {
  const random = '{{ range(100000) | random }}{{ range(100000) | random }}';
  const entities = ['sun.sun', 'switch.ac', 'light.bed_light'];
  await open([
    ...entities.map((entity) => marked(entity, random)),
    ...entities.map((entity) => ({ type: 'custom:button-card', entity, name: random })),
  ]);
  const distinct = (values: string[]) => new Set(values.filter((value) => /^\d+$/.test(value.trim()))).size;
  const marks = () =>
    page
      .locator('hui-tile-card')
      .evaluateAll((cards) => cards.map((card) => getComputedStyle(card).getPropertyValue('--mark')));
  await expect.poll(async () => distinct(await marks())).toBe(3);
  await expect.poll(async () => distinct(await page.locator('button-card #name').allTextContents())).toBe(3);
});

test('an endless loop that only the server can run is stopped there', async ({ open, page, warnings }) => {
  const loop = "{{ area_name('a') }}{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}";
  await open([marked('sun.sun', loop), marked('switch.ac', "{{ area_name('a') }}")]);
  await expectMark(page.locator('hui-tile-card').last(), 'None');
  await expect.poll(() => warnings).toEqual([expect.stringContaining('Exceeded maximum execution time')]);
});

test("a template gives the server's result for an entity that a user's policy hides", async ({ open, newPage, ha }) => {
  const user = await ha.createUser('Limited');
  // Home Assistant has no command that makes a group with a policy.
  await ha.restart(() => {
    const auth = JSON.parse(readFileSync(join(ha.handle.folder, '.storage', 'auth'), 'utf8'));
    auth.data.groups.push({ id: user.id, name: 'Limited', policy: { entities: { domains: { light: true } } } });
    auth.data.users.find(({ id }: any) => id === user.id).group_ids = [user.id];
    ha.writeFile('.storage/auth', JSON.stringify(auth));
  });
  await ha.setState('sensor.hidden', 'secret');
  const page = await newPage({ user });
  await open([marked('light.bed_light', "{{ states('sensor.hidden') }}")], { page });
  expect(await page.evaluate(`'sensor.hidden' in document.querySelector('home-assistant').hass.states`)).toBe(false);
  await expectMark(page.locator('hui-tile-card'), 'secret');
});
