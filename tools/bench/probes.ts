// What the benchmark reads inside the page. None of it runs while CPU time is being counted, except `drawn`.
import type { Page } from 'playwright-core';
import { BUDGET, levelOf, limitOf } from './workloads';

declare global {
  interface Window {
    findAll(selector: string, root?: ParentNode): HTMLElement[];
    beforeEachPaint(check: () => boolean): void;
  }
}

export async function addProbes(page: Page): Promise<void> {
  await page.addInitScript(() => {
    window.findAll = (selector, root = document) =>
      [...root.querySelectorAll<HTMLElement>('*')].flatMap((element) => [
        ...(element.matches(selector) ? [element] : []),
        ...(element.shadowRoot ? window.findAll(selector, element.shadowRoot) : []),
      ]);
    // A resize observer runs after layout and just before the paint. It goes on until `check` gives true.
    window.beforeEachPaint = (check) => {
      const probe = document.documentElement.appendChild(document.createElement('div'));
      probe.style.cssText = 'position:fixed;height:1px;width:1px;pointer-events:none';
      const resizeProbe = () => {
        probe.style.width = probe.style.width === '1px' ? '2px' : '1px';
      };
      new ResizeObserver(() => {
        if (!probe.isConnected) return;
        if (check()) probe.remove();
        else requestAnimationFrame(resizeProbe);
      }).observe(probe);
    };
  });
}

function assertSame(what: string, shown: string[], expected: string[]): void {
  const wrong = expected.findIndex((text, index) => shown[index] !== text);
  if (wrong >= 0) throw new Error(`${what} ${wrong} shows "${shown[wrong]}", not "${expected[wrong]}".`);
}

export async function checkButtons(page: Page, size: number): Promise<void> {
  const shown = await page.evaluate(() =>
    window.findAll('hui-card > :is(button-card, floor-card)').map(({ shadowRoot }) => {
      const part = (id: string) => shadowRoot?.getElementById(id) as HTMLElement & { icon?: string };
      const chips = window.findAll('button-card, floor-card', shadowRoot as ShadowRoot).length;
      const texts = ['name', 'state', 'label'].map((id) => part(id).textContent?.trim().replace(/\s/g, ' '));
      return [...texts, part('icon').icon, getComputedStyle(part('card')).backgroundColor, chips].join('|');
    }),
  );
  const expected = Array.from({ length: size }, (_, index) => {
    const level = levelOf(index);
    const look = level > limitOf(index) ? 'mdi:flash|rgb(255, 224, 178)' : 'mdi:leaf|rgb(227, 242, 253)';
    return `LOAD ${index}|${level} W|${Math.round((100 * level) / BUDGET)} % of budget|${look}|${Number(index % 4 === 0)}`;
  });
  assertSame('Button', shown, expected);
}

export async function checkTiles(page: Page, size: number, styled: boolean): Promise<void> {
  const shown = await page.evaluate(() => {
    const outlines: string[] = [];
    for (const element of window.findAll('hui-tile-card, hui-sensor-entity-row')) {
      const { entity } = (element as unknown as { _config: { entity: string } })._config;
      const style = getComputedStyle(element.shadowRoot?.querySelector('ha-card') ?? element);
      outlines[Number(entity.replace(/\D/g, ''))] = style.outlineStyle === 'none' ? 'none' : style.outlineColor;
    }
    return outlines;
  });
  const colour = (index: number) => (levelOf(index) > 50 ? 'rgb(255, 0, 0)' : 'rgb(0, 0, 255)');
  assertSame(
    'Tile or row',
    shown,
    Array.from({ length: size }, (_, index) => (styled ? colour(index) : 'none')),
  );
}

/** Only tiles that take up room count, as a forge hides until it has its results. */
export async function checkTileNames(page: Page, expected: string[]): Promise<void> {
  const shown = await page.evaluate(() =>
    window
      .findAll('ha-tile-info > [slot=primary]')
      .filter((name) => name.getBoundingClientRect().width)
      .map((name) => name.textContent.trim()),
  );
  assertSame('Tile', shown, expected);
}

/** Call before the page loads. Gives the function that tells how many templates it has asked the server for. */
export function countServerTemplates(page: Page): () => number {
  let count = 0;
  page.on('websocket', (socket) =>
    socket.on('framesent', ({ payload }) => {
      if (payload.includes('"render_template"')) count++;
    }),
  );
  return () => count;
}

/** Resolves when all `size` tiles and rows are styled, with the number of frames in which some were drawn and not styled. */
export const countUnstyledFrames = (page: Page, size: number): Promise<number> =>
  page.evaluate(
    (wanted) =>
      new Promise<number>((resolve) => {
        let frames = 0;
        window.beforeEachPaint(() => {
          const drawn = window
            .findAll('hui-tile-card, hui-sensor-entity-row')
            .filter(({ shadowRoot }) => shadowRoot?.querySelector('ha-card, hui-generic-entity-row'))
            .map((element) => element.shadowRoot?.querySelector('ha-card') ?? element);
          const someUnstyled = drawn.some((element) => getComputedStyle(element).outlineStyle === 'none');
          if (someUnstyled) frames++;
          const done = !someUnstyled && drawn.length === wanted;
          if (done) resolve(frames);
          return done;
        });
      }),
    size,
  );

/** Resolves with the page's clock when the last of `size` buttons has its name. It looks only at that one, to stay cheap. */
export const whenButtonsDrawn = (page: Page, size: number): Promise<number> =>
  page.evaluate(
    (wanted) =>
      new Promise<number>((resolve) => {
        let grid: HTMLElement | undefined;
        window.beforeEachPaint(() => {
          if (!grid?.isConnected) [grid] = window.findAll('hui-grid-card');
          const last = grid?.shadowRoot?.querySelector(`#root > :nth-child(${wanted}) > *`);
          const done = Boolean(last?.shadowRoot?.getElementById('name')?.textContent);
          if (done) resolve(performance.now());
          return done;
        });
      }),
    size,
  );

/** Resolves with the milliseconds from the next release of the mouse to the first frame with the popup's rows. */
export const timePopup = (page: Page): Promise<number> =>
  page.evaluate(
    () =>
      new Promise<number>((resolve) => {
        const watch = ({ timeStamp }: Event) =>
          window.beforeEachPaint(() => {
            const rows = window.findAll('hui-generic-entity-row').filter((row) => row.offsetHeight);
            const done = rows.length === 5;
            if (done) resolve(performance.now() - timeStamp);
            return done;
          });
        addEventListener('pointerup', watch, { capture: true, once: true });
      }),
  );
