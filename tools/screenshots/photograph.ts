import type { Page } from 'playwright-core';
import { until } from '../../test/harness/wait';
import type { Subject } from './scene';

const WEBP_QUALITY = 0.85;
const DEFAULT_MARGIN = 12;

async function clipOf(subject: Subject) {
  if (subject === 'window') return undefined;
  const { around, margin = DEFAULT_MARGIN } = subject;
  const elements = (await Promise.all([around].flat().map((locator) => locator.all()))).flat();
  const boxes = (await Promise.all(elements.map((element) => element.boundingBox()))).filter((box) => box !== null);
  if (!boxes.length) throw new Error('Nothing that the scene asks for is on the page.');
  const x = Math.max(0, Math.min(...boxes.map((box) => box.x)) - margin);
  const y = Math.max(0, Math.min(...boxes.map((box) => box.y)) - margin);
  const right = Math.max(...boxes.map((box) => box.x + box.width)) + margin;
  const bottom = Math.max(...boxes.map((box) => box.y + box.height)) + margin;
  return { x, y, width: right - x, height: bottom - y };
}

/** Icons, fonts and cards arrive one by one, so this waits until the network is quiet and two pictures agree. */
export async function photograph(page: Page, subject: Subject, isLoading: () => boolean): Promise<Buffer> {
  let last: Buffer | undefined;
  return until(
    'the picture to stand still',
    async () => {
      const previous = last;
      last = isLoading() ? undefined : await page.screenshot({ clip: await clipOf(subject), animations: 'disabled' });
      return previous && last?.equals(previous) ? last : undefined;
    },
    60_000,
  );
}

/** Gives a function that says whether the page is still fetching code, icons or pictures. Streams never end. */
export function watchLoading(page: Page): () => boolean {
  const pending = new Set<unknown>();
  page.on('request', (request) => request.url().includes('_stream/') || pending.add(request));
  page.on('requestfinished', (request) => pending.delete(request));
  page.on('requestfailed', (request) => pending.delete(request));
  page.on('domcontentloaded', () => pending.clear());
  return () => pending.size > 0;
}

/** Joins pictures from left to right. The browser has the encoders, which spares us a package with native code. */
export async function encode(page: Page, pngs: Buffer[], type: 'image/png' | 'image/webp'): Promise<Buffer> {
  const address = await page.evaluate(
    async ({ sources, type, quality }) => {
      const images = sources.map((src) => Object.assign(new Image(), { src }));
      await Promise.all(images.map((image) => image.decode()));
      const [{ width, height }] = images;
      const canvas = Object.assign(document.createElement('canvas'), { width: width * images.length, height });
      images.forEach((image, index) => canvas.getContext('2d')?.drawImage(image, index * width, 0));
      return canvas.toDataURL(type, quality);
    },
    { sources: pngs.map((png) => `data:image/png;base64,${png.toString('base64')}`), type, quality: WEBP_QUALITY },
  );
  return Buffer.from(address.slice(address.indexOf(',') + 1), 'base64');
}
