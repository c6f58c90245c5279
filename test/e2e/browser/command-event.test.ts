import type { Page } from '@playwright/test';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { expect, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { call, expectNotes, note } from './calls';

let other: Page;

const send = (ha: HomeAssistantInstance, name: string, target: object = {}) =>
  ha.fireEvent('browser_mod_command', { service: note(name).service, data: { ...note(name).data, ...target } });

/** Waits until the pages get commands, and leaves them without notes. */
async function listening(ha: HomeAssistantInstance, pages: Page[]): Promise<void> {
  for (const page of pages) {
    await expect.poll(() => send(ha, 'hello').then(() => page.evaluate('window.notes?.length'))).toBeTruthy();
  }
  await send(ha, 'mark');
  for (const page of pages) await page.waitForFunction(`window.notes.includes('mark') && (window.notes = [])`);
}

sharePage(async ({ open, page, newPage, ha }) => {
  other = await newPage({ localStorage: { 'browser_mod-browser-id': 'study' } });
  const urlPath = await open([{ type: 'markdown', content: 'Ready' }], { suffix: '/0?BrowserID=hall' });
  await other.goto(`/${urlPath}`);
  await listening(ha, [page, other]);
});

test('the browser_mod_command event reaches the browsers and users that it names', async ({ page, ha }) => {
  await send(ha, 'one', { browser_id: ['study', 'gone'] });
  await send(ha, 'user', { user_id: ha.admin.id, browser_id: 'hall' });
  await send(ha, 'all');
  await expectNotes(page, 'user', 'all');
  await expectNotes(other, 'one', 'user', 'all');
});

test('an empty list, or a user who is not there, reaches nobody', async ({ page, ha }) => {
  await send(ha, 'nobody', { browser_id: [] });
  await send(ha, 'stranger', { user_id: 'person.nobody' });
  await send(ha, 'end');
  await expectNotes(page, 'end');
  await expectNotes(other, 'end');
});

test('a browser call with a target reaches it once', async ({ page, ha }) => {
  await call(page, 'javascript', { ...note('passed').data, browser_id: 'study' });
  await call(page, 'javascript', { ...note('self').data, browser_id: 'THIS' });
  await send(ha, 'end');
  await expectNotes(other, 'passed', 'end');
  await expectNotes(page, 'self', 'end');
});

test('commands resume after the connection drops', async ({ page, ha }) => {
  await page.evaluate('browser_mod.connection.reconnect(true)');
  await listening(ha, [page, other]);
  await send(ha, 'once');
  await send(ha, 'end');
  for (const each of [page, other]) await expectNotes(each, 'once', 'end');
});
