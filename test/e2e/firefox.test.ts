import { findFirefox, FIREFOX } from '../harness/setup/browsers';
import { ensureSystemPackages } from '../harness/setup/system';
import { alarmDashboard, alarmTheme, arm } from './support/alarm';
import { disarmRemotely } from './support/disarm';
import { launchFirefox } from './support/firefox';
import { expect, test } from './support/fixtures';

test('buttons, popups, the keypad and theme styles work in Firefox', async ({ ha }) => {
  ensureSystemPackages(FIREFOX);
  await arm(ha);
  await ha.setThemes({ alarm: { 'uix-theme': 'alarm', ...alarmTheme } }, 'alarm');
  const firefox = await launchFirefox(findFirefox() as string);
  try {
    await firefox.open(ha, await ha.createDashboard(alarmDashboard));
    await disarmRemotely(firefox, ha);
    expect(firefox.logged.filter((text) => text?.startsWith('Bobbin: '))).toEqual([]);
  } finally {
    await firefox.close();
    await ha.setThemes({});
  }
});
