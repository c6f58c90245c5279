import { show } from '../browser/calls';
import { expect, test } from '../support/fixtures';

test('many popups leave nothing behind', async ({ open, page }) => {
  await open([{ type: 'markdown', content: 'Home' }]);
  const devtools = await page.context().newCDPSession(page);
  const rounds = (count: number) =>
    page.evaluate(async (count) => {
      const api = (window as any).browser_mod;
      const contents = [
        'Text',
        { type: 'tile', entity: 'light.bed_light' },
        [{ name: 'pin', selector: { keypad: null } }],
      ];
      for (let round = 0; round < count; round++) {
        for (const content of contents) {
          await api.showPopup({ title: 'Round', content, timeout: 60_000, autoclose: true, right_button: 'OK' });
          await new Promise(requestAnimationFrame);
        }
        await api.closePopup({});
      }
    }, count);
  const counters = async () => {
    await devtools.send('HeapProfiler.collectGarbage');
    return devtools.send('Memory.getDOMCounters');
  };
  await show(page, { content: 'Warm' });
  await rounds(2);
  const before = await counters();
  await rounds(12);
  await expect.poll(async () => (await counters()).nodes).toBeLessThan(before.nodes + 400);
  await expect.poll(async () => (await counters()).jsEventListeners).toBeLessThan(before.jsEventListeners + 36);
});
