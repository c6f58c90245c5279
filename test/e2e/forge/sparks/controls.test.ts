import type { Page } from '@playwright/test';
import { expect, PHONE, test } from '../../support/fixtures';
import { CARD, caughtUp, expectState, forgeNamed, ICON, LIGHT, setSparks, shareStage, SWITCH } from './stage';

const TOGGLE = { action: 'toggle' };
const LOCK = '[data-uix-forge-lock-id]';

const tell = (forge_id: string, data: object, replace = false) => ({
  action: 'fire-dom-event',
  uix_forge: [{ forge_id, data, replace }],
});

async function enterCode(page: Page, code: string): Promise<void> {
  const dialog = page.locator('dialog-enter-code');
  await dialog.locator('input').fill(code);
  await dialog.locator('.submit').click();
  await expect(dialog.locator('input')).toHaveCount(0);
}

test.describe('with a mouse', () => {
  shareStage();

  test("a button runs its action, and not the card's", async ({ page, ha }) => {
    await setSparks(ha, { tile: [{ type: 'button', after: ICON, label: 'Go', entity: SWITCH, tap_action: TOGGLE }] });
    await forgeNamed(page, 'tile').locator('ha-button').click();
    await expectState(ha, SWITCH, 'off');
    await expectState(ha, LIGHT, 'on');
  });

  test('a button takes a double tap', async ({ page, ha }) => {
    await setSparks(ha, { blank: [{ type: 'button', icon: 'mdi:star', entity: SWITCH, double_tap_action: TOGGLE }] });
    await forgeNamed(page, 'blank').locator('ha-button').dblclick();
    await expectState(ha, SWITCH, 'off');
  });

  test('a button takes a key', async ({ page, ha }) => {
    await setSparks(ha, { blank: [{ type: 'button', label: 'Go', entity: SWITCH, tap_action: TOGGLE }] });
    await forgeNamed(page, 'blank').getByRole('button').press('Enter');
    await expectState(ha, SWITCH, 'off');
  });

  test('a button follows its label and appearance', async ({ page, ha }) => {
    const button = forgeNamed(page, 'blank').locator('ha-button');
    await setSparks(ha, { blank: [{ type: 'button', label: 'One' }] });
    await expect(button).toHaveText('One');
    await setSparks(ha, { blank: [{ type: 'button', label: 'Two', appearance: 'outlined' }] });
    await expect(button).toHaveText('Two');
    await expect(button).toHaveJSProperty('appearance', 'outlined');
  });

  test('a tile icon toggles its entity, and follows its colour', async ({ page, ha }) => {
    const icon = forgeNamed(page, 'tile').locator('[data-uix-forge-tile-icon-id]');
    await setSparks(ha, { tile: [{ type: 'tile-icon', after: ICON, entity: SWITCH, color: 'red' }] });
    await expect(icon.locator('ha-state-icon')).toHaveCSS('color', 'rgb(244, 67, 54)');
    await icon.click();
    await expect(icon.locator('ha-state-icon')).not.toHaveCSS('color', 'rgb(244, 67, 54)');
    await expectState(ha, LIGHT, 'on');
  });

  test("an event's data reaches the templates, merged or replaced", async ({ page, ha }) => {
    const heard = async () => {
      const text = await forgeNamed(page, 'listener').locator('ha-card > span').textContent();
      return JSON.parse(text!.replace('Heard', ''));
    };
    const actions = [
      tell('mine', { a: { b: 1 } }),
      tell('mine', { a: { c: 2 } }),
      tell('other', { d: 3 }),
      tell('mine', { e: 4 }, true),
    ];
    await setSparks(ha, {
      blank: actions.map((tap_action, index) => ({ type: 'button', label: `No. ${index}`, tap_action })),
    });
    for (const index of [0, 1, 2]) await page.getByText(`No. ${index}`).click();
    await expect.poll(heard).toEqual({ a: { b: 1, c: 2 }, other: { d: 3 } });
    await page.getByText('No. 3').click();
    await expect.poll(heard).toEqual({ e: 4, other: { d: 3 } });
  });

  test.describe('a lock', () => {
    const lock = (rule: object, rest: object = {}) => ({
      type: 'lock',
      for: CARD,
      locks: [{ admins: true, ...rule }],
      ...rest,
    });

    test('opens to its code, and then lets a tap through', async ({ page, ha }) => {
      const tile = forgeNamed(page, 'tile');
      await setSparks(ha, {
        tile: [lock({ code: 1234 }, { duration: '1h', code_dialog: { title: 'Who is there?' } })],
      });
      await tile.locator(LOCK).click();
      await expect(page.getByText('Who is there?')).toBeVisible();
      await enterCode(page, '1234');
      await expectState(ha, LIGHT, 'on');
      await tile.locator('ha-card').click();
      await expectState(ha, LIGHT, 'off');
    });

    test('stays shut to a wrong code, and makes the user wait', async ({ page, ha }) => {
      const overlay = forgeNamed(page, 'tile').locator(LOCK);
      await setSparks(ha, { tile: [lock({ code: 1234, retry_delay: '1h' })] });
      await overlay.click();
      await enterCode(page, '1111');
      await expect(page.locator('ha-toast').last()).toContainText('Wrong code.');
      await overlay.click();
      await expect(page.locator('ha-toast').last()).toContainText(/Try again in \d+ s/);
      await expect(overlay).toHaveCSS('pointer-events', 'all');
    });

    test("runs the card's own tap when it opens, and shuts again", async ({ page, ha }) => {
      const overlay = forgeNamed(page, 'tile').locator(LOCK);
      await setSparks(ha, { tile: [lock({}, { duration: 50, unlocked_action: { action: 'element_tap' } })] });
      await overlay.click();
      await expectState(ha, LIGHT, 'off');
      await expect(overlay).toHaveCSS('pointer-events', 'all');
    });

    test('stays open when a value changes', async ({ page, ha }) => {
      const overlay = forgeNamed(page, 'tile').locator(LOCK);
      await setSparks(ha, { tile: [lock({}, { duration: '1h' })] });
      await overlay.click();
      await setSparks(ha, { tile: [lock({}, { duration: '1h', icon_unlocked: 'mdi:star' })] });
      await expect(overlay.locator('ha-icon')).toHaveAttribute('icon', 'mdi:star');
    });

    test('keeps keys from what it covers, and asks instead', async ({ page, ha }) => {
      const tile = forgeNamed(page, 'tile');
      await setSparks(ha, { tile: [lock({ confirmation: 'Really?' })] });
      await expect(tile.locator(LOCK)).toBeVisible();
      await tile.locator('ha-tile-icon').getByRole('button').press('Enter');
      await expect(page.getByText('Really?')).toBeVisible();
      await page.locator('dialog-box').getByText('Cancel').click();
      await expect(page.getByText('Really?')).toHaveCount(0);
      await expectState(ha, LIGHT, 'on');
    });

    test("on a tile's icon takes the tap from it", async ({ page, ha }) => {
      const overlay = forgeNamed(page, 'tile').locator(LOCK);
      await setSparks(ha, { tile: [lock({}, { for: ICON, duration: '1h', entity: SWITCH, unlocked_action: TOGGLE })] });
      await overlay.click();
      await expectState(ha, SWITCH, 'off');
      await expectState(ha, LIGHT, 'on');
    });

    test('covers a row without being told where, while it is active', async ({ page, ha }) => {
      const overlay = forgeNamed(page, 'row').locator(LOCK);
      await setSparks(ha, { row: [{ type: 'lock', locks: [{ admins: true }] }] });
      await expect(overlay).toBeVisible();
      await setSparks(ha, { row: [{ type: 'lock', locks: [{ admins: true, active: false }] }] });
      await expect(overlay).toHaveCSS('display', 'none');
    });
  });

  test.describe('a form', () => {
    const field = (name: string, rest: object = {}) => ({ name, selector: { text: {} }, ...rest });

    test('hands its values to its action, and is then empty', async ({ page, ha }) => {
      const card = forgeNamed(page, 'text');
      const action = {
        action: 'perform-action',
        perform_action: 'switch.turn_off',
        data: { entity_id: 'switch.none' },
      };
      await setSparks(ha, { text: [{ type: 'form', schema: [field('entity_id')], submit: { action } }] });
      await card.locator('ha-markdown + .uix-forge-form input').fill(SWITCH);
      await card.getByText('Submit').click();
      await expectState(ha, SWITCH, 'off');
      await expect(card.locator('input')).toHaveValue('');
    });

    test('is not sent while a required field is empty', async ({ page, ha }) => {
      const card = forgeNamed(page, 'blank');
      const action = { action: 'perform-action', perform_action: 'script.none' };
      const schema = [field('a', { default: 'Kept' }), field('b', { required: true })];
      await setSparks(ha, { blank: [{ type: 'form', schema, submit: { action } }] });
      await expect(card.locator('input')).toHaveCount(2);
      await card.getByText('Submit').click();
      await caughtUp(page, ha);
      await expect(card.locator('input').first()).toHaveValue('Kept');
    });

    test('keeps what was typed when its fields change', async ({ page, ha }) => {
      const inputs = forgeNamed(page, 'blank').locator('input');
      await setSparks(ha, { blank: [{ type: 'form', schema: [field('a')] }] });
      await inputs.fill('Half');
      const schema = [field('a'), field('b', { default: 'New' })];
      await setSparks(ha, { blank: [{ type: 'form', schema, density: 'dense' }] });
      await expect(inputs.nth(1)).toHaveValue('New');
      await expect(inputs.first()).toHaveValue('Half');
      await expect(inputs.first()).toBeFocused();
      await expect(forgeNamed(page, 'blank').locator('ha-selector').first()).toHaveCSS('margin-bottom', '8px');
    });

    test("in a popover hands its values to the popover's button", async ({ page, ha }) => {
      const sparks = [{ type: 'form', schema: [field('entity_id', { default: SWITCH })] }];
      const primary = { label: 'Send', tap_action: { action: 'perform-action', perform_action: 'switch.turn_off' } };
      const data = { card: { type: 'custom:uix-forge', forge: { mold: 'card', sparks } }, buttons: { primary } };
      const tap_action = { action: 'fire-dom-event', uix: { action: 'popover', data } };
      await setSparks(ha, { blank: [{ type: 'button', label: 'Open', tap_action }] });
      await forgeNamed(page, 'blank').getByText('Open').click();
      await expect(page.locator('.uix-forge-form input')).toHaveValue(SWITCH);
      await page.getByText('Send', { exact: true }).click();
      await expectState(ha, SWITCH, 'off');
      await expect(page.locator('.uix-forge-form')).toHaveCount(0);
    });

    test('is emptied by its clear button', async ({ page, ha }) => {
      const card = forgeNamed(page, 'blank');
      await setSparks(ha, { blank: [{ type: 'form', schema: [field('a', { default: 'Full' })], clear: true }] });
      await expect(card.locator('input')).toHaveValue('Full');
      await card.getByText('Clear').click();
      await expect(card.locator('input')).toHaveValue('');
    });
  });

  test.describe('more-info', () => {
    test("shows an entity's controls, styled by the theme, and follows its entity", async ({ page, ha }) => {
      const card = forgeNamed(page, 'blank');
      await setSparks(ha, { blank: [{ type: 'more-info', entity: LIGHT }] });
      await expect(card.locator('more-info-light')).toBeVisible();
      await expect(card.locator('ha-more-info-info')).toHaveCSS('--mark', 'themed');
      await setSparks(ha, { blank: [{ type: 'more-info', entity: SWITCH }] });
      await expect(card.locator('more-info-switch')).toBeVisible();
    });

    test('unfolds its details, which follow the state, also as YAML', async ({ page, ha }) => {
      const card = forgeNamed(page, 'blank');
      await setSparks(ha, { blank: [{ type: 'more-info', entity: 'sensor.title', info: false, details: true }] });
      await card.locator('.uix-forge-more-info-details-toggle').click();
      await ha.setState('sensor.title', 'Attic');
      await expect(card.getByText('Attic').first()).toBeVisible();
      await card.locator('.uix-forge-more-info-yaml-toggle').click();
      await expect(card.locator('ha-yaml-editor')).toContainText(/state:.* Attic/);
    });

    test("opens a control's own page in the dialog", async ({ page, ha }) => {
      await setSparks(ha, { blank: [{ type: 'more-info', entity: 'vacuum.demo_vacuum_0_ground_floor' }] });
      await forgeNamed(page, 'blank').locator('button.clean-areas-button').click();
      await expect(page.locator('ha-more-info-dialog ha-more-info-view-vacuum-clean-areas')).toBeAttached();
    });
  });
});

test.describe("on a guest's phone", () => {
  shareStage({ pageOptions: async (ha) => ({ ...PHONE, user: await ha.createUser('Spark guest') }) });

  test('a button takes a touch once, and keeps it from the card', async ({ page, ha }) => {
    await setSparks(ha, { tile: [{ type: 'button', after: ICON, label: 'Go', entity: SWITCH, tap_action: TOGGLE }] });
    await forgeNamed(page, 'tile').locator('ha-button').tap();
    await expectState(ha, SWITCH, 'off');
    await caughtUp(page, ha);
    await expectState(ha, SWITCH, 'off');
    await expectState(ha, LIGHT, 'on');
  });

  test('a lock that names only others has no way in', async ({ page, ha }) => {
    await setSparks(ha, { tile: [{ type: 'lock', locks: [{ users: ['Another'] }] }] });
    await forgeNamed(page, 'tile').locator(LOCK).tap();
    await expect(page.locator('ha-toast').last()).toContainText('This is locked for you.');
    await expectState(ha, LIGHT, 'on');
  });
});
