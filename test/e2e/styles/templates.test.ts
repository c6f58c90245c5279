import { expect, test } from '../support/fixtures';
import { expectMark, tile } from './support';

test("a block's templates see billets, imported macros and what the theme has set", async ({ page, open, ha }) => {
  ha.writeFile('custom_templates/shapes.jinja', '{% macro corner(size) %}{{ size * 2 }}px{% endmacro %}');
  await ha.callService('homeassistant.reload_custom_templates');
  await ha.setState('sensor.cellar_temperature', 11);
  const logs: string[] = [];
  page.on('console', (message) => message.text().startsWith('Bobbin debug') && logs.push(message.text()));
  const marked = (value: string, rest: object = {}) =>
    tile('sun.sun', { uix: { style: `:host { --mark: ${value}; }`, ...rest } });
  await open(
    [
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
    ],
    {
      theme: {
        'uix-card': "{% set accent = 'amber' %}",
        'uix-card-child': ':host { --child: styled; }',
        'uix-card-loud-debug': 'yes',
      },
      themes: { inner: { 'uix-card': ':host { --mark: inner; }' } },
    },
  );
  for (const [index, value] of ['11', '8px', 'amber'].entries())
    await expectMark(page.locator('hui-tile-card').nth(index), value);
  await expectMark(page.locator('hui-entities-card ha-card'), 'styled', '--child');
  await expect(page.locator('bobbin-doctor')).toContainText('"no-such-element $" matches nothing');
  await expect(page.locator('bobbin-doctor')).not.toContainText('"ha-card $"');
  expect(logs).toEqual(
    expect.arrayContaining([expect.stringContaining('binding'), expect.stringContaining('--mark: loud')]),
  );

  await test.step('a theme that CSS names is found', () => expectMark(page.locator('hui-button-card'), 'inner'));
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
