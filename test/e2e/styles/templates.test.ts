import { expect, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { expectMark, tile } from './support';

test.describe('a block', () => {
  const marked = (value: string, rest: object = {}) =>
    tile('sun.sun', { uix: { style: `:host { --mark: ${value}; }`, ...rest } });
  const cards = [
    marked('{{ reading() }}', {
      billets: { probe: 'sensor.{rooms[0]}_temperature', rooms: ['cellar'] },
      macros: { reading: { template: '{{ states(probe) }}' } },
    }),
    marked('{{ corner(4) }}', { macros: { corner: 'shapes.jinja' } }),
    marked('{{ accent }}{# uix.debug #}'),
    marked('loud', { class: 'loud' }),
    {
      type: 'vertical-stack',
      uix: { style: '#root { --uix-theme: inner; }' },
      cards: [{ type: 'button', entity: 'sun.sun' }],
    },
    { type: 'entities', entities: ['sun.sun'], uix: { style: { 'ha-card $': 'a {}', 'no-such-element $': 'a {}' } } },
    { type: 'custom:bobbin-doctor' },
  ];
  const theme = {
    'uix-card': "{% set accent = 'amber' %}",
    'uix-card-child': ':host { --child: styled; }',
    'uix-card-loud-debug': 'yes',
  };
  const themes = { inner: { 'uix-card': ':host { --mark: inner; }' } };
  const logs: string[] = [];

  sharePage(
    async ({ page, open, ha }) => {
      ha.writeFile('custom_templates/shapes.jinja', '{% macro corner(size) %}{{ size * 2 }}px{% endmacro %}');
      await ha.callService('homeassistant.reload_custom_templates');
      await ha.setState('sensor.cellar_temperature', 11);
      page.on('console', (message) => {
        if (message.text().startsWith('Bobbin debug')) logs.push(message.text());
      });
      await open(cards, { theme, themes });
    },
    { mayWarn: true },
  );

  test('has billets, which its macros see', ({ page }) => expectMark(page.locator('hui-tile-card').nth(0), '11'));

  test('imports a macro from a file', ({ page }) => expectMark(page.locator('hui-tile-card').nth(1), '8px'));

  test("sees what the theme's template has set", ({ page }) =>
    expectMark(page.locator('hui-tile-card').nth(2), 'amber'));

  test("gives the end of its path the theme's style for children", async ({ page }) => {
    await expectMark(page.locator('hui-entities-card ha-card'), 'styled', '--child');
  });

  test('tells the doctor of only the path that matches nothing', async ({ page }) => {
    await expect(page.locator('bobbin-doctor')).toContainText('"no-such-element $" matches nothing');
    await expect(page.locator('bobbin-doctor')).not.toContainText('"ha-card $"');
  });

  test('logs its work if a comment or the theme asks for that', async () => {
    const wanted = [expect.stringContaining('binding'), expect.stringContaining('--mark: loud')];
    await expect.poll(() => logs).toEqual(expect.arrayContaining(wanted));
  });

  test('can name a theme in CSS', ({ page }) => expectMark(page.locator('hui-button-card'), 'inner'));
});

test('a button is styled by the block in its config template, and a card inside it by its own', async ({
  page,
  open,
}) => {
  const inner = { type: 'markdown', content: 'Inside', card_mod: { style: 'ha-card { --inner: styled; }' } };
  await open({
    button_card_templates: {
      framed: { card_mod: { class: 'framed', style: 'ha-card { --mark: {{ config.entity }}; }' } },
    },
    views: [
      {
        cards: [
          {
            type: 'custom:button-card',
            template: 'framed',
            entity: 'sun.sun',
            custom_fields: { note: { card: inner } },
          },
        ],
      },
    ],
  });
  await expectMark(page.locator('button-card.framed ha-card.framed'), 'sun.sun');
  await expectMark(page.locator('hui-markdown-card ha-card'), 'styled', '--inner');
});

// UIX styles a button twice: in its shadow root, before `extra_styles`, and in its `ha-card`, after them.
test("a button's block wins a tie against its extra_styles, as under UIX", async ({ open, page }) => {
  const [extra_styles, style] = ['#name { --mark: extra; --other: extra; }', '#name { --mark: block; }'];
  await open([{ type: 'custom:button-card', name: 'Tie', extra_styles, uix: { style } }]);
  await expectMark(page.locator('button-card #name'), 'extra', '--other');
  await expectMark(page.locator('button-card #name'), 'block');
});

test("an icon's colour from a variable outlives a render of its button", async ({ open, page, ha }) => {
  await ha.setState('sensor.level', 1);
  const uix = { style: ':host { --uix-icon-color: rgb(255, 0, 0); }' };
  const styles = { icon: [{ opacity: '[[[ return entity.state / 10 ]]]' }] };
  await open([{ type: 'custom:button-card', entity: 'sensor.level', icon: 'mdi:home', styles, uix }]);
  const icon = page.locator('button-card #icon');
  await expect(icon).toHaveCSS('color', 'rgb(255, 0, 0)');
  await ha.setState('sensor.level', 5);
  await expect(icon).toHaveCSS('opacity', '0.5');
  await expect(icon).toHaveCSS('color', 'rgb(255, 0, 0)');
});

test("an icon's colour from a variable gets past an important rule, as under UIX", async ({ open, page }) => {
  const extra_styles = '#icon { color: transparent !important; --card-mod-icon-color: rgb(255, 0, 0); }';
  await open([{ type: 'custom:button-card', icon: 'mdi:home', extra_styles }]);
  await expect(page.locator('button-card #icon ha-svg-icon')).toHaveCSS('color', 'rgb(255, 0, 0)');
});
