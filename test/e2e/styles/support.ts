import type { Locator, Page } from '@playwright/test';
import { expect } from '../support/fixtures';

export const RED = 'rgb(255, 0, 0)';
export const GREEN = 'rgb(0, 128, 0)';
export const BLUE = 'rgb(0, 0, 255)';

export const PICTURE = '/static/icons/favicon-192x192.png';

/** A value that nothing but a test's own style sets. As it is inherited, set it where it is looked for. */
export const expectMark = (element: Locator, value: string, name = '--mark') =>
  expect(element.first()).toHaveCSS(name, value);

export const tile = (entity: string, rest: object = {}) => ({ type: 'tile', entity, ...rest });

export const fire = (page: Page, type: string, detail: object) =>
  page.evaluate(
    ([type, detail]) =>
      document
        .querySelector('home-assistant')!
        .dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true })),
    [type, detail] as const,
  );

/** Counts the page's open `render_template` subscriptions, and all that it ever asked for. */
export function countSubscriptions(page: Page) {
  const counts = { open: new Set<number>(), asked: [] as string[] };
  page.on('websocket', (socket) => {
    counts.open.clear();
    socket.on('framesent', ({ payload }) => {
      const { id, type, template, subscription } = JSON.parse(String(payload));
      if (type === 'unsubscribe_events') counts.open.delete(subscription);
      if (type !== 'render_template') return;
      counts.open.add(id);
      counts.asked.push(template);
    });
  });
  return counts;
}
