// Gestures, popups and styles on one page, as a browser's start and a page's load take most of the time.
import { writeFileSync } from 'node:fs';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { OWN_SCRIPT } from '../../harness/paths';
import { WEBKIT } from '../../harness/setup/browsers';
import { ensureSystemPackages } from '../../harness/setup/system';
import { note } from '../button/support';
import { alarmDashboard, alarmTheme, arm } from '../support/alarm';
import { disarmRemotely } from '../support/disarm';
import { expect, test } from '../support/fixtures';
import { DOWN, UP } from '../support/remote-page';
import { launchWebKit, type WebKit } from './launch';

const [FLAG, LEVEL] = ['input_boolean.flag', 'input_number.level'];
const [RED, GREEN, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)'];
const ESCAPE = '\uE00C';

const button = (name: string, more: object) => ({
  type: 'custom:button-card',
  name,
  styles: { card: [{ height: '80px' }] },
  ...more,
});

const cards = [
  ...alarmDashboard.views[0].cards,
  button('Flag', { entity: FLAG, tap_action: { action: 'toggle' }, hold_action: note('hold') }),
  button('Twice', { double_tap_action: note('double') }),
  button('Momentary', { press_action: note('press'), release_action: note('release') }),
  button('Level', { entity: LEVEL, slider: { step: 10 } }),
  button('Cellar', { tap_action: { action: 'navigate', navigation_path: '#cellar' } }),
  {
    type: 'custom:popup-card',
    hash: '#cellar',
    title: 'Downstairs',
    card: button('Inside', { tap_action: note('inside'), uix: { style: `#name { color: ${BLUE} }` } }),
  },
  {
    type: 'markdown',
    content: 'Styled',
    uix: { style: { 'ha-markdown $': `p { color: {{ '${GREEN}' if is_state('${FLAG}', 'on') else '${RED}' }} }` } },
  },
  {
    type: 'custom:uix-forge',
    forge: { mold: 'card' },
    element: { type: 'markdown', content: `Forged {{ states('${FLAG}') }}` },
  },
];
const dashboard = { ...alarmDashboard, views: [{ type: 'panel', cards: [{ type: 'grid', square: false, cards }] }] };

const colourOf = (selector: string, text: string) => `getComputedStyle(find('${selector}', '${text}')[0]).color`;

async function styles({ sees, click }: WebKit): Promise<void> {
  await sees(colourOf('p', 'Styled')).toBe(RED);
  await sees("find('p', 'Forged off').length").toBe(1);
  await click('#card', 'Flag');
  await sees(colourOf('p', 'Styled')).toBe(GREEN);
  await sees("find('p', 'Forged on').length").toBe(1);
}

async function gestures({ sees, read, mouse, moveTo }: WebKit, ha: HomeAssistantInstance): Promise<void> {
  await mouse(await moveTo('#card', 'Flag'), DOWN);
  await sees(`document.querySelector('body > div[style*="border-radius"]').getBoundingClientRect().width > 0`).toBe(
    true,
  );
  await mouse(UP);
  await sees('notes').toEqual(['hold']);

  await mouse(await moveTo('#card', 'Momentary'), DOWN);
  await sees('notes').toEqual(['hold', 'press']);
  await mouse(UP);
  await sees('notes').toEqual(['hold', 'press', 'release']);

  // On a busy machine the driver may leave too long between two clicks. A single tap does nothing here.
  await expect(async () => {
    await mouse(await moveTo('#card', 'Twice'), DOWN, UP, DOWN, UP);
    expect(await read('notes')).toContain('double');
  }).toPass({ timeout: 60_000 });

  const [start, middle, end] = await Promise.all([0.2, 0.5, 0.8].map((share) => moveTo('#card', 'Level', share)));
  await mouse(start, DOWN, middle, end, UP);
  await expect.poll(async () => Number((await ha.getState(LEVEL))?.state)).toBe(80);
  expect((await ha.getState(FLAG))?.state, 'the hold was no tap').toBe('on');
}

async function popups({ sees, read, click, press }: WebKit): Promise<void> {
  for (const dismiss of [() => press(ESCAPE), () => read('history.back()')]) {
    await read('notes = []');
    await click('#card', 'Cellar');
    await sees(colourOf('#name', 'Inside')).toBe(BLUE);
    await click('#card', 'Inside');
    await sees('notes').toEqual(['inside']);
    await dismiss();
    await sees('[browser_mod.openPopups, location.hash]').toEqual([[], '']);
  }
}

interface Tablet {
  userAgent: string;
  /** The build that Home Assistant gives to that user agent. `es5` is the legacy one. */
  build: 'latest' | 'es5';
  /** Takes away what that tablet lacks. */
  firstScript?: string;
}

export async function smokeTest(ha: HomeAssistantInstance, { userAgent, build, firstScript }: Tablet): Promise<void> {
  test.skip(process.platform !== 'linux', 'WebKitGTK runs only on Linux.');
  ensureSystemPackages(WEBKIT);
  await arm(ha);
  await ha.callService('input_boolean.turn_off', { entity_id: FLAG });
  await ha.callService('input_number.set_value', { entity_id: LEVEL, value: 0 });
  await ha.setThemes({ alarm: { 'uix-theme': 'alarm', ...alarmTheme } }, 'alarm');
  const webkit = await launchWebKit(userAgent, firstScript);
  try {
    await test.step('load', async () => webkit.open(ha, await ha.createDashboard(dashboard)));
    expect(await webkit.read('customPanelJS')).toContain(`/frontend_${build}/`);
    await test.step('styles', () => styles(webkit));
    await test.step('gestures', () => gestures(webkit, ha));
    await test.step('popups', () => popups(webkit));
    await test.step('keypad', () => disarmRemotely(webkit, ha));
    const logged: string[] = await webkit.read('logged');
    expect(logged.filter((line) => line.startsWith('Bobbin: ') || OWN_SCRIPT.test(line))).toEqual([]);
  } catch (error) {
    await webkit
      .screenshot()
      .then((picture) => writeFileSync(test.info().outputPath('failure.png'), picture), console.error);
    console.log(await webkit.read('logged').catch(String));
    throw error;
  } finally {
    await webkit.close();
    await ha.setThemes({});
  }
}
