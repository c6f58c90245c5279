// Playwright drives only its own build of Firefox. An ordinary one speaks WebDriver BiDi, of which a smoke test needs little.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import WebSocket from 'ws';
import { until } from '../../harness/wait';
import { remotePage } from './remote-page';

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

  const page = remotePage({
    async evaluate(expression) {
      const { result } = await send('script.evaluate', { expression, target: { context }, awaitPromise: true });
      return result?.value;
    },
    perform: (source) => send('input.performActions', { context, actions: [source] }),
    goto: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
  });

  return {
    ...page,
    logged,
    async close() {
      socket.terminate();
      firefox.kill();
      await exited;
      rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}
