import { defineConfig } from '@playwright/test';
import { CHROMIUM_ARGS, ensureChromium } from './test/harness/setup/browsers';

export default defineConfig({
  testDir: 'test/e2e',
  outputDir: '.run/e2e',
  globalTeardown: './test/e2e/support/servers.ts',
  // Each worker has a Home Assistant of its own.
  workers: Number(process.env.BOBBIN_WORKERS ?? 1),
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: { actionTimeout: 30_000, launchOptions: { executablePath: ensureChromium(), args: CHROMIUM_ARGS } },
});
