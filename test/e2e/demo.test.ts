import { spawn } from 'node:child_process';
import { once } from 'node:events';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { ROOT } from '../harness/paths';
import { until } from '../harness/wait';

test('npm start gives a link to a working, accessible demo, and Ctrl-C stops it', async ({ browser }) => {
  const demo = spawn('node', ['tools/run.mjs', 'tools/demo.ts'], {
    cwd: ROOT,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(demo, 'exit');
  let output = '';
  demo.stdout.on('data', (text) => (output += text));
  const link = await until('the link', () => /http:\/\/127\.0\.0\.1:\S+html/.exec(output)?.[0]);
  const context = await browser.newContext({ serviceWorkers: 'block', viewport: { width: 1400, height: 900 } });
  try {
    const page = await context.newPage();
    await page.goto(link, { waitUntil: 'commit' });
    const button = (name: string) => page.locator('button-card', { hasText: name }).last();
    await expect(button('Drag to dim')).toContainText('71%');
    await expect(page.locator('#ha-launch-screen')).toHaveCount(0);
    await expect(page.locator('bobbin-doctor [role=status]')).toHaveText('Nothing is wrong.');

    for (const colorScheme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme });
      await expect(button('Kitchen').locator('#card')).toHaveCSS(
        'background-color',
        colorScheme === 'dark' ? 'rgb(64, 52, 26)' : 'rgb(255, 241, 208)',
      );
      // Home Assistant's page has no landmark around its cards.
      const { violations } = await new AxeBuilder({ page }).disableRules('region').analyze();
      const ours = violations
        .flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`))
        .filter((found) => /button-card|bobbin-doctor/.test(found));
      expect(ours).toEqual([]);
    }

    await expect(page.locator('uix-forge').first()).toContainText('2 of 3 lamps are on');
    await expect(page.locator('uix-forge ha-button')).toHaveText('All off');

    await button('Bedtime?').click();
    await page.locator('browser-mod-popup .action-button', { hasText: 'Lights off' }).click();
    await expect(button('Kitchen')).toContainText('Off');
    await expect(page.locator('uix-forge').first()).toContainText('0 of 3 lamps are on');
  } finally {
    await context.close();
    demo.kill('SIGINT');
    await exited;
  }
  await expect(fetch(link)).rejects.toThrow();
});
