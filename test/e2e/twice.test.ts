import { button, expectNotes, markCards, note, partOf } from './button/support';
import { expect, test } from './support/fixtures';

test('loaded again under another address, the module does nothing twice', async ({ open, page, warnings }) => {
  const call = (service: string, data: object) => ({ action: 'fire-dom-event', browser_mod: { service, data } });
  await markCards(page);
  await open([
    button('own', { name: 'Own', tap_action: note('own') }),
    button('call', { name: 'Call', tap_action: call('browser_mod.javascript', { code: 'notes.push("call")' }) }),
  ]);
  await page.evaluate(`import('/local/bobbin.js?again')`);
  for (const id of ['own', 'call', 'own']) await partOf(page, id).click();
  await expectNotes(page, ['own', 'call', 'own']);
  expect(await page.evaluate(`customCards.filter(({ type }) => type === 'button-card').length`)).toBe(1);
  expect(warnings).toEqual([]);
});

test('a button-card that came first keeps its place, and is named', async ({ open, page, warnings }) => {
  await page.route('**/local/bobbin.js', async (route) => {
    const other = `customElements.define('button-card', class extends HTMLElement {
      setConfig() { this.textContent = 'The other one'; }
    });`;
    await route.fulfill({ contentType: 'text/javascript', body: other + (await (await route.fetch()).text()) });
  });
  await open([button('any'), { type: 'custom:bobbin-doctor' }]);
  await expect(page.locator('button-card')).toHaveText('The other one');
  await expect(page.locator('bobbin-doctor')).toContainText('button-card is still installed');
  expect(warnings).toHaveLength(1);
});
