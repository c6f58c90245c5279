import { expect, test } from '../support/fixtures';
import { button, cardOf, expectNotes, gridView, holdCircle, js, markCards, note, partOf } from './support';

test.beforeEach(({ page }) => markCards(page));

const FLAG = 'input_boolean.flag';

test('presets made of templates and nested cards set a brightness, and show which is on @smoke', async ({
  ha,
  open,
  page,
  warnings,
}) => {
  const entity = 'light.bed_light';
  await ha.callService('light.turn_on', { entity_id: entity, brightness: 255 });
  const step = (name: string, level: number) => ({
    card: button(name, { template: js('variables.kind'), entity: js('entity.entity_id'), name, variables: { level } }),
  });
  const button_card_templates = {
    small: { show_icon: false, styles: { card: [{ 'background-color': 'rgb(9, 9, 9)' }] } },
    step: {
      template: 'small',
      tap_action: {
        action: 'call-service',
        service: 'light.turn_on',
        service_data: { entity_id: 'entity', brightness: js('variables.level') },
      },
      state: [
        {
          operator: 'template',
          value: js('entity.attributes.brightness === variables.level'),
          styles: { card: [{ 'background-color': 'rgb(0, 99, 0)' }] },
        },
      ],
    },
    dimmer: {
      variables: { kind: 'step' },
      custom_fields: { a: step('Med', 102), b: step('Full', 255) },
      styles: { grid: [{ 'grid-template-areas': '"i a b" "n a b"' }, { 'grid-template-columns': '1fr 1fr 1fr' }] },
    },
  };
  await open({ button_card_templates, views: [{ cards: [button('dimmer', { template: 'dimmer', entity })] }] });
  await expect(partOf(page, 'Full')).toHaveCSS('background-color', 'rgb(0, 99, 0)');
  await partOf(page, 'Med').click();
  await expect(partOf(page, 'Med')).toHaveCSS('background-color', 'rgb(0, 99, 0)');
  await expect(partOf(page, 'Full')).toHaveCSS('background-color', 'rgb(9, 9, 9)');
  expect(await ha.getState(entity)).toMatchObject({ state: 'on', attributes: { brightness: 102 } });
  expect(warnings).toEqual([]);
});

test('Home Assistant carries out each kind of action, after asking where it should', async ({ ha, open, page }) => {
  await ha.callService('input_boolean.turn_off', { entity_id: FLAG });
  await ha.callService('counter.reset', { entity_id: 'counter.taps' });
  const tapped = (id: string, tap_action: object, rest = {}) => button(id, { name: id, tap_action, ...rest });
  const count = {
    action: 'perform-action',
    perform_action: 'counter.increment',
    target: { entity_id: 'counter.taps' },
  };
  const again = js('this._config.tap_action');
  const cards = [
    button('flag', { entity: FLAG, show_state: true }),
    button('count', { entity: 'counter.taps', show_state: true }),
    tapped('haptic', { ...count, haptic: 'heavy' }),
    tapped('confirm', { ...note('confirmed'), confirmation: { text: js('`Really, ${user.name}?`') } }),
    tapped('pin', note('opened'), { protect: { pin: '0420', failure_message: 'Not that one' } }),
    tapped('password', { ...note('entered'), protect: { password: 'moss' } }),
    tapped('toast', {
      action: 'toast',
      toast: { message: 'Saved', duration: -1, action: { text: 'Undo', action: js('() => notes.push("undone")') } },
    }),
    tapped('steps', {
      action: 'multi-actions',
      actions: [count, { wait_completion: js(`states['${FLAG}'].state === 'off'`) }, count],
    }),
    tapped('runaway', { action: 'multi-actions', actions: [again, again] }),
    tapped('locked', note('unlocked'), { lock: { enabled: true, duration: 600 } }),
    tapped('url', { action: 'url', url_path: '/manifest.json' }),
    tapped('leave', { action: 'navigate', navigation_path: js('location.pathname.replace(/0$/, 1)') }),
  ];
  await open({ views: [gridView(cards), { cards: [{ type: 'markdown', content: 'Arrived' }] }] }, { suffix: '/0' });
  const tap = (id: string) => partOf(page, id).click();
  const counted = partOf(page, 'count', '#state');
  const toast = (text: string) => page.locator('ha-toast', { hasText: text });

  await tap('flag');
  await expect(partOf(page, 'flag', '#state')).toHaveText('On');

  await page.evaluate(`window.haptics = []; addEventListener('haptic', ({ detail }) => haptics.push(detail))`);
  await tap('haptic');
  await expect(counted).toHaveText('1');
  expect(await page.evaluate('haptics')).toEqual(['heavy']);

  await tap('steps');
  await expect(counted).toHaveText('2');
  await expect(partOf(page, 'steps', '#spinner')).toBeVisible();
  await tap('flag');
  await expect(counted).toHaveText('3');
  await expect(cardOf(page, 'steps').locator('#spinner')).toHaveCount(0);

  await test.step('confirmation', async () => {
    const question = page.locator('dialog-box').getByText('Really, Admin?');
    for (const slot of ['secondaryAction', 'primaryAction']) {
      await tap('confirm');
      await expect(question).toBeVisible();
      await page.locator(`dialog-box ha-button[slot=${slot}]`).click();
      await expect(question).toHaveCount(0);
    }
    await expectNotes(page, ['confirmed']);
  });

  await test.step('protection', async () => {
    const answer = async (id: string, code: string) => {
      await tap(id);
      const dialog = page.locator(id === 'pin' ? 'dialog-enter-code' : 'dialog-box');
      const input = dialog.locator('input');
      await input.fill(code);
      await dialog.locator('.submit, ha-button[slot=primaryAction]').click();
      await expect(input).toHaveCount(0);
    };
    await answer('pin', '420');
    await expect(toast('Not that one')).toHaveCount(1);
    await answer('pin', '0420');
    await answer('password', 'moss');
    await expectNotes(page, ['confirmed', 'opened', 'entered']);
  });

  await page.evaluate('notes.length = 0');
  await tap('toast');
  await toast('Saved').getByText('Undo').click();
  await expectNotes(page, ['undone']);
  await tap('runaway');
  await expect(toast('more than 25 deep')).toHaveCount(1);

  await partOf(page, 'locked', '#overlay').click();
  await expect(partOf(page, 'locked', '#lock')).toHaveClass('hidden');
  await tap('locked');
  await expectNotes(page, ['undone', 'unlocked']);

  const [tab] = await Promise.all([page.context().waitForEvent('page'), tap('url')]);
  await expect(tab).toHaveURL(/manifest.json$/);
  await tab.close();

  await tap('count');
  await expect(page.locator('ha-more-info-dialog').getByText('Taps').first()).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.locator('ha-more-info-info')).toHaveCount(0);
  await tap('leave');
  await expect(page.getByText('Arrived')).toBeVisible();
});

test('mouse and keyboard make every gesture, and a card is a button to screen readers', async ({ ha, open, page }) => {
  await ha.callService('input_boolean.turn_off', { entity_id: FLAG });
  const cards = [
    button('flag', { entity: FLAG }),
    button('all', {
      name: 'All',
      icon: 'mdi:star',
      tap_action: note('tap'),
      hold_action: note('hold'),
      icon_tap_action: note('icon'),
    }),
    button('double', { name: 'Double', double_tap_action: note('double') }),
    button('repeat', { name: 'Repeat', hold_action: { ...note('again'), repeat: 20, repeat_limit: 3 } }),
    button('inert', { name: 'Inert' }),
  ];
  await open({ views: [gridView(cards)] });

  const flag = page.getByRole('button', { name: 'Flag', pressed: false });
  await flag.press('Enter');
  await expect(partOf(page, 'flag')).toHaveAttribute('aria-pressed', 'true');
  await page.keyboard.press('Space');
  await expect(flag).toHaveCSS('outline-style', 'solid');
  for (const name of ['All: javascript', 'All']) {
    await page.keyboard.press('Tab');
    await expect(page.getByRole('button', { name, exact: true })).toBeFocused();
    await page.keyboard.press('Enter');
  }
  await page.keyboard.press('Shift+Enter');
  await expectNotes(page, ['icon', 'tap', 'hold']);
  await expect(cardOf(page, 'inert').getByRole('button')).toHaveCount(0);

  await page.evaluate('notes.length = 0');
  await partOf(page, 'all', '#name').hover();
  await page.mouse.down();
  await expect(holdCircle(page)).toBeVisible();
  await page.mouse.up();
  await partOf(page, 'all', '#icon').click();
  // Both clicks in one task, however busy the machine is.
  await partOf(page, 'double').evaluate((card: HTMLElement) => (card.click(), card.click()));
  await partOf(page, 'repeat').hover();
  await page.mouse.down();
  await expectNotes(page, ['hold', 'icon', 'double', 'again', 'again', 'again']);
  await page.mouse.up();
});
