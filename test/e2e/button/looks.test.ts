import { expect, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { button, gridView, js, markCards, partOf } from './support';

const LAMP = 'light.look';
const DEPTH = 'sensor.look';
const lamp = { friendly_name: 'Lamp', rgb_color: [200, 100, 0], brightness: 5 };
const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';

const stated = (id: string, entity: string, rest = {}) => button(id, { entity, show_state: true, ...rest });
const cards = [
  stated('plain', LAMP),
  stated('number', DEPTH),
  stated('rounded', DEPTH, { numeric_precision: 0, units: 'in' }),
  stated('bare', DEPTH, { show_units: false, show_name: false, show_entity_picture: true }),
  stated('span', 'sensor.span'),
  stated('cost', 'sensor.cost'),
  stated('display', DEPTH, { state_display: js('`<b>${entity.state > 1000 ? "deep" : "low"}</b>`') }),
  button('changed', { entity: LAMP, show_last_changed: true }),
  button('auto', { entity: LAMP, color: 'auto' }),
  button('fixed', { entity: LAMP, color: 'rgb(1, 2, 3)', icon: 'mdi:fan', rotate: true, size: '20px' }),
  button('filled', { entity: LAMP, color_type: 'card', color: 'navy' }),
  button('pale', { name: 'Pale', color_type: 'label-card', color: 'ivory' }),
  button('blank', { color_type: 'blank-card' }),
  button('entries', {
    entity: DEPTH,
    styles: { name: [{ color: 'rgb(0, 0, 9)' }, { fontWeight: 700 }] },
    state: [
      { operator: 'default', name: 'Usual' },
      { operator: 'regex', value: '^un', name: 'Unheard' },
      { operator: '>', value: 999, name: 'Flood', icon: 'mdi:waves', styles: { name: [{ color: 'rgb(9, 0, 0)' }] } },
    ],
  }),
  button('old', {
    name: 'Old',
    styles: {
      name: [{ color: 'var(--paper-item-icon-active-color)' }],
      card: [{ '--state-active-color': 'rgb(7, 7, 0)', '--mdc-ripple-color': 'lime' }],
    },
  }),
  ...['black', 'white'].map((color) =>
    button(color, {
      name: 'Old',
      styles: { card: { color, 'background-color': 'var(--paper-card-background-color)' } },
    }),
  ),
  button('camera', { entity: 'camera.demo_camera', show_live_stream: true, live_stream_fit_mode: 'contain' }),
];

/** What it shows, the card, the part and its text. */
const TEXTS: [string, string, string, string | RegExp][] = [
  ['a state in words', 'plain', '#state', 'On'],
  ['a number with its unit', 'number', '#state', '1,234.56 cm'],
  ['a number with its own precision and unit', 'rounded', '#state', '1,235 in'],
  ['a number without its unit', 'bare', '#state', '1,234.56'],
  ['a duration as a time', 'span', '#state', '1:02:05'],
  ['money with its sign', 'cost', '#state', '€3.50'],
  ['state_display in place of the state', 'display', '#state', 'deep'],
  ["its entity's name", 'plain', '#name', 'Lamp'],
  ['the id of an entity without a name', 'number', '#name', 'look'],
  ['when its entity last changed', 'changed', 'ha-relative-time#label', /now|ago/i],
];

test.describe('a card @smoke', () => {
  sharePage(async ({ ha, open, page }) => {
    await ha.setState(LAMP, 'on', lamp);
    await ha.setState(DEPTH, '1234.56', { unit_of_measurement: 'cm', entity_picture: PIXEL });
    await ha.setState('sensor.span', '3725', { unit_of_measurement: 's', device_class: 'duration' });
    await ha.setState('sensor.cost', '3.5', { unit_of_measurement: 'EUR', device_class: 'monetary' });
    await markCards(page);
    await open({ views: [gridView(cards)] });
  });

  test.beforeEach(async ({ ha }) => {
    await ha.setState(LAMP, 'on', lamp);
    await ha.setState(DEPTH, '1234.56', { unit_of_measurement: 'cm', entity_picture: PIXEL });
  });

  for (const [what, id, part, text] of TEXTS) {
    test(`shows ${what}`, ({ page }) => expect(partOf(page, id, part)).toHaveText(text));
  }

  test("shows its entity's icon", async ({ page }) => {
    await expect(partOf(page, 'plain', 'ha-state-icon#icon svg path')).toHaveAttribute('d', /^M/);
  });

  test("shows its entity's picture", async ({ page }) => {
    await expect(partOf(page, 'bare', 'img#icon')).toHaveAttribute('src', PIXEL);
  });

  test("shows a camera's live stream", async ({ page }) => {
    await expect(partOf(page, 'camera', 'hui-image ha-camera-stream')).toBeAttached();
  });

  test("takes a light's colour, dimmed by its brightness", async ({ page }) => {
    await expect(partOf(page, 'auto', '#icon')).toHaveCSS('color', 'rgb(100, 50, 0)');
  });

  test('turns and sizes its icon', async ({ page }) => {
    await expect(partOf(page, 'fixed', '#icon')).toHaveCSS('animation-name', 'rotating');
    await expect(partOf(page, 'fixed', '#icon')).toHaveCSS('width', '20px');
  });

  test('colours its icon only while its entity is on', async ({ ha, page }) => {
    await expect(partOf(page, 'fixed', '#icon')).toHaveCSS('color', 'rgb(1, 2, 3)');
    await ha.setState(LAMP, 'off');
    await expect(partOf(page, 'fixed', '#icon')).not.toHaveCSS('color', 'rgb(1, 2, 3)');
  });

  test('is filled with its colour only while its entity is on', async ({ ha, page }) => {
    await expect(partOf(page, 'filled')).toHaveCSS('background-color', 'rgb(0, 0, 128)');
    await ha.setState(LAMP, 'off');
    await expect(partOf(page, 'filled')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  });

  test('has light text on a dark colour, and dark text on a light one', async ({ page }) => {
    await expect(partOf(page, 'filled', '#name')).toHaveCSS('color', 'rgb(225, 225, 225)');
    await expect(partOf(page, 'pale', '#name')).toHaveCSS('color', 'rgb(28, 28, 28)');
  });

  test('is clear if it is blank', async ({ page }) => {
    await expect(partOf(page, 'blank', 'ha-card.disabled')).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  });

  test("lays a matching state entry's name and styles over its own", async ({ page }) => {
    await expect(partOf(page, 'entries', '#name')).toHaveText('Flood');
    await expect(partOf(page, 'entries', '#name')).toHaveCSS('color', 'rgb(9, 0, 0)');
    await expect(partOf(page, 'entries', '#name')).toHaveCSS('font-weight', '700');
  });

  test('follows its entity from one state entry to the next', async ({ ha, page }) => {
    await expect(partOf(page, 'entries', '#name')).toHaveText('Flood');
    await ha.setState(DEPTH, '5');
    await expect(partOf(page, 'entries', '#name')).toHaveText('Usual');
    await ha.setState(DEPTH, 'unavailable');
    await expect(partOf(page, 'entries', '#name')).toHaveText('Unheard');
  });

  test("follows its entity's state", async ({ ha, page }) => {
    await ha.setState(LAMP, 'off');
    await expect(partOf(page, 'plain', '#state')).toHaveText('Off');
    await ha.setState(DEPTH, 'unavailable');
    await expect(partOf(page, 'number', '#state')).toHaveText('Unavailable');
  });

  test('knows the old names of the icon and ripple colours', async ({ page }) => {
    await expect(partOf(page, 'old', '#name')).toHaveCSS('color', 'rgb(7, 7, 0)');
    await expect(partOf(page, 'old')).toHaveCSS('--ha-ripple-color', 'lime');
  });

  test('takes the old name of the card colour, unless that would hide its text', async ({ page }) => {
    await expect(partOf(page, 'black')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
    await expect(partOf(page, 'white')).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  });
});
