import { defineConfig } from '@playwright/test';
import { CHROMIUM_ARGS, ensureChromium } from './test/harness/setup/browsers';

export default defineConfig({
  testDir: 'test/e2e',
  outputDir: '.run/e2e',
  globalTeardown: './test/e2e/support/servers.ts',
  // Each worker has a Home Assistant of its own.
  workers: Number(process.env.BOBBIN_WORKERS ?? 1),
  forbidOnly: Boolean(process.env.CI),
  // Home Assistant's frontend has rare races of its own. A test that needed its second try is listed as flaky: mend it.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: { actionTimeout: 30_000, launchOptions: { executablePath: ensureChromium(), args: CHROMIUM_ARGS } },
});
