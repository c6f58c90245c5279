import { expect, test } from './support/fixtures';
import manifest from '../../package.json' with { type: 'json' };

test('the module starts from a dashboard resource', async ({ open, page, warnings }) => {
  await open([{ type: 'markdown', content: 'Hello' }], { theme: { 'primary-color': 'red' } });
  await expect.poll(() => page.evaluate('window.bobbin?.version')).toBe(manifest.version);
  expect(warnings).toEqual([]);
});
