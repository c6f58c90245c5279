import { tokensFor } from '../harness/ha/accounts';
import { tryFirefox } from '../harness/setup/browsers';
import { ALARM, alarmDashboard, alarmTheme, arm, ARMED, DISARMED } from './support/alarm';
import { launchFirefox } from './support/firefox';
import { expect, test } from './support/fixtures';

test('buttons, popups, the keypad and theme styles work in Firefox', async ({ ha }) => {
  const executable = tryFirefox();
  test.skip(!executable && !process.env.CI, 'Firefox is missing: sudo apt install firefox-esr, or set FIREFOX_PATH.');
  await arm(ha);
  await ha.setThemes({ alarm: { 'uix-theme': 'alarm', ...alarmTheme } }, 'alarm');
  ha.writeFile('www/blank.html', '<!doctype html>');
  const firefox = await launchFirefox(executable as string);
  const sees = (expression: string) => expect.poll(() => firefox.read(expression), { timeout: 60_000 });
  const outline = "getComputedStyle(find('hui-generic-entity-row')[0].getRootNode().host).outlineColor";
  const name = "find('button-card')[0].shadowRoot.getElementById('name').textContent";
  try {
    await firefox.goto(`${ha.url}/local/blank.html`);
    await firefox.read(
      `localStorage.hassTokens = JSON.stringify(${JSON.stringify(await tokensFor(ha.url, ha.admin))})`,
    );
    await firefox.goto(`${ha.url}/${await ha.createDashboard(alarmDashboard)}`);
    await sees(outline).toBe(ARMED);
    await sees(name).toBe('On guard');
    await sees("document.getElementById('ha-launch-screen')").toBe(null);
    await firefox.click('button-card');
    for (const digit of '1234') await firefox.click('.key', digit);
    await sees("find('.code-value')[0].textContent.trim()").toBe('****');
    await firefox.click('.action-button');
    await sees(name).toBe('At ease');
    await sees(outline).toBe(DISARMED);
    expect((await ha.getState(ALARM))?.state).toBe('disarmed');
    expect(firefox.logged.filter((text) => text?.startsWith('Bobbin: '))).toEqual([]);
  } finally {
    await firefox.close();
    await ha.setThemes({});
  }
});
