import type { Page } from 'playwright-core';

/**
 * Call before the page loads. Gives the function that counts its open subscriptions, less the sidebar's to
 * notifications: Home Assistant 2026.7 leaks one of those at each reconnection.
 */
export function subscriptionCounter(page: Page): () => Promise<number> {
  const ignored = new Set<number>();
  page.on('websocket', (socket) => {
    ignored.clear();
    socket.on('framesent', ({ payload }) => {
      if (payload.includes('persistent_notification/subscribe')) ignored.add(JSON.parse(String(payload)).id);
    });
  });
  return async () => {
    const open = await page.evaluate<number[]>(
      "[...document.querySelector('home-assistant').hass.connection.commands.keys()]",
    );
    return open.filter((id) => !ignored.has(id)).length;
  };
}
