// A page in a browser that Playwright cannot drive. Both WebDriver protocols describe input in the same way.
import { expect } from '@playwright/test';
import { tokensFor } from '../../harness/ha/accounts';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { until } from '../../harness/wait';

/** Finds by a selector in every shadow root, and keeps those that hold the text. */
const FIND = `(function find(selector, text = '', root = document) {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    ...(element.matches(selector) && element.textContent.includes(text) ? [element] : []),
    ...(element.shadowRoot ? find(selector, text, element.shadowRoot) : []),
  ]);
})`;

const PATIENCE_MS = 60_000;

export const DOWN = { type: 'pointerDown', button: 0 };
export const UP = { type: 'pointerUp', button: 0 };

interface Driver {
  /** The text that the expression's promise gives. */
  evaluate(expression: string): Promise<string | undefined>;
  perform(source: object): Promise<unknown>;
  goto(url: string): Promise<unknown>;
  /** Goes on from an open page of the same site. `goto` by default. */
  leaveFor?(url: string): Promise<unknown>;
}

export function remotePage({ evaluate, perform, goto, leaveFor = goto }: Driver) {
  /** The expression's value, or undefined if it throws, as it does while what it looks for is not there yet. */
  async function read(expression: string): Promise<any> {
    // Caught in the page, because Firefox at times fails the whole command over an exception that has no stack.
    const json = await evaluate(`(async (find) => JSON.stringify(await (${expression})))(${FIND}).catch(() => {})`);
    return json ? JSON.parse(json) : undefined;
  }

  const sees = (expression: string) =>
    expect.poll(() => read(expression), { message: expression, timeout: PATIENCE_MS, intervals: [100] });

  const mouse = (...actions: object[]) => perform({ type: 'pointer', id: 'mouse', actions });

  /** A move to a share of an element's width, once that element has stopped moving and nothing covers it. */
  async function moveTo(selector: string, text = '', share = 0.5): Promise<object> {
    const point = `(async (element) => {
      const place = ({ x, y, width, height } = element.getBoundingClientRect()) => [x + width * ${share}, y + height / 2].map(Math.round);
      const before = place();
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      return String(before) === String(place()) && element.contains(element.getRootNode().elementFromPoint(...before)) && before;
    })(find(${JSON.stringify(selector)}, ${JSON.stringify(text)})[0])`;
    const [x, y] = await until(`${selector} ${text}`, () => read(point), PATIENCE_MS);
    return { type: 'pointerMove', x, y };
  }

  return {
    read,
    sees,
    mouse,
    moveTo,
    click: async (selector: string, text = '') => mouse(await moveTo(selector, text), DOWN, UP),
    press: (key: string) =>
      perform({ type: 'key', id: 'keys', actions: ['keyDown', 'keyUp'].map((type) => ({ type, value: key })) }),
    /** Logs in as the administrator first. */
    async open(ha: HomeAssistantInstance, path: string): Promise<void> {
      ha.writeFile('www/blank.html', '<!doctype html><meta charset="utf-8">');
      await goto(`${ha.url}/local/blank.html`);
      await read(`localStorage.hassTokens = JSON.stringify(${JSON.stringify(await tokensFor(ha.url, ha.admin))})`);
      await leaveFor(`${ha.url}/${path}`);
      await sees("find('hui-view').length > 0 && !document.getElementById('ha-launch-screen')").toBe(true);
    },
  };
}

export type RemotePage = ReturnType<typeof remotePage>;
