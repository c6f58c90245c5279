import type { Page } from '@playwright/test';
import { expect, navigate, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { forge, inSection, nameIn } from './support';

const NUMBER = 'sensor.forge_number';
const TILE = { type: 'tile', entity: 'sun.sun' };
const using = (foundry: string) => ({ type: 'custom:uix-forge', foundry });

const FOUNDRIES = {
  lantern: forge('card', TILE),
  hen: { foundry: 'egg' },
  egg: { foundry: 'hen' },
  mirror: forge('card', { type: 'vertical-stack', cards: [using('mirror')] }),
};

const FAULTS: Record<string, [card: object, message: string]> = {
  'a misspelt mold': [forge('crad', TILE), 'There is no mold "crad". Did you mean "card"?'],
  'no mold': [{ type: 'custom:uix-forge', forge: { hidden: false }, element: TILE }, 'It has no mold.'],
  'no forge': [{ type: 'custom:uix-forge' }, 'It has neither "forge" nor "foundry".'],
  'no element': [forge('badge_as_card', {}), 'It has nothing to build.'],
  'Jinja in a billet': [forge('card', TILE, { billets: { a: '{{ 1 }}' } }), 'The billet "a" holds Jinja'],
  'a misspelt foundry': [using('lantren'), 'The foundry "lantren" is missing. Did you mean "lantern"?'],
  'foundries in a circle': [using('hen'), 'hen → egg → hen'],
  'a foundry that builds itself': [using('mirror'), 'Forges nest without end'],
  'a broken template': [forge('card', { ...TILE, name: '{{ 1 + }}' }), 'element.name: TemplateSyntaxError'],
};

const OTHERS = [
  forge('card', { ...TILE, name: `Sum {{ states('${NUMBER}') | int + 1 }}` }),
  forge('card', { type: 'entities', title: 'Quiet' }),
  forge('card', { type: 'gauge', name: 'Loud' }, { show_error: true }),
  forge('card', {
    type: 'entities',
    title: 'Fickle',
    entities: `{{ ['sun.sun'] if states('${NUMBER}') == '1' else 5 }}`,
  }),
];

const IN_SECTION = [
  forge('card', { ...TILE, name: '{{ 1 + }}' }, { grid_options: { columns: 12, rows: 1 } }),
  forge('card', { title: '{{ 0 }}' }),
];

sharePage(
  async ({ ha, open }) => {
    await ha.setState(NUMBER, 1);
    const stack = (title: string, cards: object[]) => ({ type: 'vertical-stack', title, cards });
    const faulty = stack(
      'Faulty',
      Object.values(FAULTS).map(([card]) => card),
    );
    const cards = [faulty, stack('Others', OTHERS), { type: 'custom:bobbin-doctor' }];
    await open({ uix_foundries: FOUNDRIES, views: [{ cards }, { path: 'section', ...inSection(IN_SECTION) }] });
  },
  { mayWarn: true },
);

test.beforeEach(async ({ ha, page }) => {
  await ha.setState(NUMBER, 1);
  await expect(page.getByText('Sum 2')).toBeVisible();
});

for (const [fault, [, message]] of Object.entries(FAULTS)) {
  test(`${fault} is named on its card and by the doctor`, async ({ page }) => {
    await expect(
      page.locator('hui-vertical-stack-card', { hasText: 'Faulty' }).getByText(message).first(),
    ).toBeVisible();
    await expect(page.locator('bobbin-doctor')).toContainText(message.split(/[:.] /).pop()!);
  });
}

const other = (page: Page, index: number) =>
  page.locator('hui-vertical-stack-card', { hasText: 'Others' }).locator('uix-forge').nth(index);

test('while a template fails its last result stands, and the doctor names it', async ({ ha, page }) => {
  await expect(nameIn(other(page, 0))).toHaveText('Sum 2');
  await ha.setState(NUMBER, 'unavailable');
  await expect(page.locator('bobbin-doctor')).toContainText("int got invalid input 'unavailable'");
  await expect(nameIn(other(page, 0))).toHaveText('Sum 2');
  await ha.setState(NUMBER, 4);
  await expect(nameIn(other(page, 0))).toHaveText('Sum 5');
  await expect(page.locator('bobbin-doctor')).not.toContainText('int got invalid input');
});

test('an element that fails is hidden, and the doctor names it', async ({ page }) => {
  await expect(page.locator('bobbin-doctor')).toContainText('Its element fails: Entities must be specified');
  await expect(other(page, 1)).toHaveAttribute('hidden');
});

test("a billet's fault is said once", async ({ page }) => {
  await expect(page.locator('hui-error-card', { hasText: 'holds Jinja' })).not.toContainText(/billet "a".*billet "a"/);
});

test('with show_error it shows', async ({ page }) => {
  await expect(other(page, 2).locator('hui-error-card')).toBeVisible();
});

test('an element that refused one config takes the next', async ({ ha, page }) => {
  await ha.setState(NUMBER, 2);
  await expect(other(page, 3)).toHaveAttribute('hidden');
  await ha.setState(NUMBER, 1);
  await expect(other(page, 3).locator('hui-entities-card')).toBeVisible();
});

test.describe('in a section', () => {
  test.beforeEach(({ page }) => navigate(page, new URL('section', page.url()).pathname));
  test.afterEach(({ page }) => navigate(page, new URL('0', page.url()).pathname));

  test('a message gets the room that it needs', async ({ page }) => {
    const message = page.locator('hui-grid-section uix-forge > ha-alert');
    await expect(message).toBeVisible();
    const gap = async () => {
      const [above, below] = await Promise.all([
        message.boundingBox(),
        page.locator('uix-forge-blank-card ha-card').boundingBox(),
      ]);
      return below!.y - above!.y - above!.height;
    };
    await expect.poll(gap).toBeGreaterThanOrEqual(0);
  });

  test('a blank card whose title comes to 0 has no header', async ({ page }) => {
    await expect(page.locator('uix-forge-blank-card .no-header')).toBeVisible();
    await expect(page.locator('uix-forge-blank-card h1')).toHaveCount(0);
  });
});
