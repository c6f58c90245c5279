import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };
import { CHROMIUM_ARGS, ensureChromium } from './test/harness/setup/browsers';

const shared = { define: { BOBBIN_VERSION: JSON.stringify(manifest.version) }, cacheDir: '.run/vite' };
const patience = { testTimeout: 60_000, expect: { poll: { timeout: 15_000 } } };

export default defineConfig({
  test: {
    // Only `npm test` turns it on. Files that no test loads are listed too. tools/coverage joins the results.
    coverage: {
      provider: 'v8',
      include: ['src/**/*.{ts,js}'],
      exclude: ['**/*.d.ts'],
      reporter: 'json',
      reportOnFailure: true,
    },
    projects: [
      { ...shared, test: { name: 'unit', include: ['test/unit/**/*.test.ts'], ...patience } },
      {
        ...shared,
        // Bundling packages on demand reloads the page in the middle of a run.
        optimizeDeps: { noDiscovery: true, include: [] },
        test: {
          name: 'element',
          include: ['test/element/**/*.test.ts'],
          ...patience,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            api: { host: '127.0.0.1' },
            provider: playwright({ launchOptions: { executablePath: ensureChromium(), args: CHROMIUM_ARGS } }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
    ],
  },
});
