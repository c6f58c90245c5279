// WebKitGTK's own small browser on a virtual screen, driven over WebDriver.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '../../harness/ha/server';
import { until } from '../../harness/wait';
import { remotePage } from '../support/remote-page';

/** The driver does not pass on the console. So the page keeps its warnings and uncaught errors in `logged`. */
const KEEP_LOG = `
  window.logged = [];
  const keep = (...parts) => logged.push(parts.map((part) => [part, part?.stack].join(' ')).join(' '));
  console.warn = console.error = keep;
  addEventListener('error', ({ error, message, filename }) => keep(error ?? message, filename));
  addEventListener('unhandledrejection', ({ reason }) => keep(reason));`;

/** Home Assistant's worker fetches the whole frontend into every new profile, and may reload the page. */
const NO_WORKER = 'delete Navigator.prototype.serviceWorker;';

/** The driver cannot run a script before a page's own. So the open page is written over with the next, behind that script. */
const loadBehind = (script: string, url: string) => `
  fetch(${JSON.stringify(url)}).then((response) => response.text()).then((html) => {
    history.replaceState(null, '', ${JSON.stringify(url)});
    document.write(html.replace('<head>', () => ${JSON.stringify(`<head><script>{${script}}</script>`)}));
    document.close();
  });`;

async function startScreen(): Promise<{ screen: ChildProcess; display: string }> {
  const screen = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(screen.stdout, 'data');
  return { screen, display: `:${Number(number)}` };
}

async function stop(child: ChildProcess): Promise<void> {
  if (child.kill()) await once(child, 'exit');
}

/** `firstScript` runs before those of the page that is opened. */
export async function launchWebKit(userAgent: string, firstScript = '') {
  const { screen, display } = await startScreen();
  const home = mkdtempSync(join(tmpdir(), 'bobbin-webkit-'));
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    env: {
      PATH: process.env.PATH,
      HOME: home,
      LANG: 'C.UTF-8',
      DISPLAY: display,
      NO_AT_BRIDGE: '1',
      // Without a graphics card, compositing takes most of the time.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [driver.stdout, driver.stderr]) stream.on('data', (text) => (output += text));

  let address = `http://127.0.0.1:${port}`;
  async function send(path: string, body?: object, method = body ? 'POST' : 'GET'): Promise<any> {
    const request = { method, body: JSON.stringify(body), signal: AbortSignal.timeout(30_000) };
    const response = await fetch(address + path, request).catch((cause) => {
      throw new Error(`WebKit did not answer ${path}.`, { cause });
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}\n${output.slice(-2000)}`);
    return value;
  }

  async function close(): Promise<void> {
    await send('', undefined, 'DELETE').catch(() => undefined);
    await Promise.all([driver, screen].map(stop));
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  }

  try {
    await until('WebKit to listen', () => send('/status').catch(() => undefined));
    const args = ['--automation', `--user-agent=${userAgent}`];
    const { sessionId } = await send('/session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': { args } } },
    });
    address += `/session/${sessionId}`;
    await send('/window/rect', { width: 1280, height: 1024 });
  } catch (error) {
    await close();
    throw error;
  }

  const page = remotePage({
    evaluate: (expression) => send('/execute/async', { script: `${expression}.then(arguments[0])`, args: [] }),
    perform: (source) => send('/actions', { actions: [source] }),
    goto: (url) => send('/url', { url }),
    leaveFor: (url) => send('/execute/sync', { script: loadBehind(KEEP_LOG + NO_WORKER + firstScript, url), args: [] }),
  });

  return {
    ...page,
    close,
    screenshot: async () => Buffer.from(await send('/screenshot'), 'base64'),
  };
}

export type WebKit = Awaited<ReturnType<typeof launchWebKit>>;
