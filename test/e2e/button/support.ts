import type { Locator, Page } from '@playwright/test';
import { expect } from '../support/fixtures';

export const js = (expression: string) => `[[[ return ${expression} ]]]`;

/** A card that `cardOf` finds by this id. */
export const button = (id: string, config: object = {}) => ({ type: 'custom:button-card', test_id: id, ...config });

/** A view whose cards are small enough to be all on screen. */
export const gridView = (cards: object[], columns = 6) => ({
  type: 'panel',
  cards: [{ type: 'grid', columns, square: false, cards }],
});

/** An action that adds to what `notes` gives. */
export const note = (word: string) => ({
  action: 'javascript',
  javascript: `[[[ (window.notes ??= []).push('${word}') ]]]`,
});

export const notes = (page: Page) => page.evaluate<string[]>('window.notes ?? []');

export const clearNotes = (page: Page) => page.evaluate('window.notes = []');

export const expectNotes = (page: Page, words: string[]) => expect.poll(() => notes(page)).toEqual(words);

/** Call before the page loads. Puts each card's `test_id` on its element. */
export async function markCards(page: Page): Promise<void> {
  await page.addInitScript(() => {
    const attach = Element.prototype.attachShadow;
    Element.prototype.attachShadow = function (this: any, options) {
      if (this.localName === 'button-card') queueMicrotask(() => (this.dataset.testid = this._config?.test_id));
      return attach.call(this, options);
    };
  });
}

export const cardOf = (page: Page, id: string) => page.getByTestId(id);

/** A part of this card, not of one inside it. */
export const partOf = (page: Page, id: string, part = '#card') => cardOf(page, id).locator(part).first();

export interface Point {
  x: number;
  y: number;
}

/** A point of an element, in shares of its width and height. */
export async function pointIn(target: Locator, x = 0.5, y = 0.5): Promise<Point> {
  await target.waitFor();
  const box = (await target.boundingBox())!;
  return { x: box.x + box.width * x, y: box.y + box.height * y };
}

/** Touches that go through the browser's own input, with its scrolling and the clicks that it makes up. */
export async function fingerOn(page: Page) {
  const session = await page.context().newCDPSession(page);
  let at: Point;
  const send = (type: 'touchStart' | 'touchMove' | 'touchEnd') =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: type === 'touchEnd' ? [] : [at] });
  return {
    down(point: Point) {
      at = point;
      return send('touchStart');
    },
    async moveBy(x: number, y: number, steps = 1) {
      for (let step = 0; step < steps; step++) {
        at = { x: at.x + x / steps, y: at.y + y / steps };
        await send('touchMove');
      }
    },
    up: () => send('touchEnd'),
  };
}

export const holdCircle = (page: Page) => page.locator('body > div[style*="border-radius"]');
