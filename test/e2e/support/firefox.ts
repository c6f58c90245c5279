// Playwright drives only its own build of Firefox. An ordinary one speaks WebDriver BiDi, of which a smoke test needs little.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import WebSocket from 'ws';
import { until } from '../../harness/wait';

/** Finds by a selector in every shadow root, and keeps those that hold the text. */
const FIND = `(function find(selector, text = '', root = document) {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    ...(element.matches(selector) && element.textContent.includes(text) ? [element] : []),
    ...(element.shadowRoot ? find(selector, text, element.shadowRoot) : []),
  ]);
})`;

export async function launchFirefox(executable: string) {
  const profile = mkdtempSync(join(tmpdir(), 'bobbin-firefox-'));
  writeFileSync(
    join(profile, 'user.js'),
    'user_pref("dom.serviceWorkers.enabled", false); user_pref("ui.prefersReducedMotion", 1);',
  );
  const firefox = spawn(
    executable,
    ['--headless', '--no-remote', '--profile', profile, '--remote-debugging-port', '0'],
    { stdio: ['ignore', 'ignore', 'pipe'] },
  );
  const exited = once(firefox, 'exit');
  let output = '';
  firefox.stderr.on('data', (text) => (output += text));
  const socket = new WebSocket(
    `${await until('Firefox to listen', () => /ws:\/\/\S+(?=\s)/.exec(output)?.[0])}/session`,
  );
  await once(socket, 'open');

  const logged: string[] = [];
  const waiting: ((answer: any) => void)[] = [];
  socket.on('message', (data) => {
    const message = JSON.parse(String(data));
    if (message.type === 'event') logged.push(message.params.text);
    else waiting[message.id](message);
  });
  async function send(method: string, params: object): Promise<any> {
    const answer = await new Promise<any>((resolve) =>
      socket.send(JSON.stringify({ id: waiting.push(resolve) - 1, method, params })),
    );
    if (answer.type === 'error') throw new Error(`${method}: ${answer.message}`);
    return answer.result;
  }

  await send('session.new', { capabilities: {} });
  await send('session.subscribe', { events: ['log.entryAdded'] });
  const { context } = await send('browsingContext.create', { type: 'tab' });
  await send('browsingContext.setViewport', { context, viewport: { width: 1280, height: 900 } });

  /** The expression's value, or undefined if it throws, as it does while what it looks for is not there yet. */
  async function read(expression: string): Promise<any> {
    const { result } = await send('script.evaluate', {
      // Caught in the page, because Firefox at times fails the whole command over an exception that has no stack.
      expression: `(async (find) => JSON.stringify(await (${expression})))(${FIND}).catch(() => undefined)`,
      target: { context },
      awaitPromise: true,
    });
    return result?.value && JSON.parse(result.value);
  }

  async function click(selector: string, text = ''): Promise<void> {
    // Only once it has stopped moving.
    const [x, y] = await until(`${selector} ${text}`, () =>
      read(`(async (element) => {
        const centre = ({ x, y, width, height } = element.getBoundingClientRect()) => [x + width / 2, y + height / 2].map(Math.round);
        const before = centre();
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
        return before[0] && String(before) === String(centre()) && before;
      })(find(${JSON.stringify(selector)}, ${JSON.stringify(text)})[0])`),
    );
    const actions = [
      { type: 'pointerMove', x, y },
      ...['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 })),
    ];
    await send('input.performActions', { context, actions: [{ type: 'pointer', id: 'mouse', actions }] });
  }

  return {
    logged,
    read,
    click,
    goto: (url: string) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    async close() {
      socket.terminate();
      firefox.kill();
      await exited;
      rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}
