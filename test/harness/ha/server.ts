import { spawn } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { ensureHomeAssistant } from '../setup/python';
import { until } from '../wait';

/** The wanted port if it is free, else any free one. */
export function freePort(wanted = 0): Promise<number> {
  return new Promise((resolve) => {
    const server = createServer().once('error', () => resolve(freePort()));
    server.listen(wanted, '127.0.0.1', () => {
      const { port } = server.address() as AddressInfo;
      server.close(() => resolve(port));
    });
  });
}

export function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // An orphan that has ended stays listed where nothing collects it, as in many containers.
    return !existsSync('/proc/self') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

export const logOf = (folder: string): string => readFileSync(join(folder, 'output.log'), 'utf8');

export function spawnServer(folder: string, version: string): number {
  const log = openSync(join(folder, 'output.log'), 'a');
  const server = spawn(ensureHomeAssistant(version), ['-m', 'homeassistant', '-c', folder, '--skip-pip'], {
    cwd: folder,
    detached: true,
    stdio: ['ignore', log, log],
  });
  server.unref();
  closeSync(log);
  if (server.pid === undefined) throw new Error(`Could not start Home Assistant ${version}.`);
  return server.pid;
}

export async function whenServing(url: string, pid: number, folder: string): Promise<void> {
  await until('Home Assistant to listen', async () => {
    if (!isAlive(pid)) throw new Error(`Home Assistant stopped as it started:\n${logOf(folder).slice(-3000)}`);
    return fetch(`${url}/manifest.json`).then(
      ({ ok }) => ok,
      () => false,
    );
  });
}

/** SIGTERM lets Home Assistant write its stores; SIGKILL is quick, where they no longer matter. */
export async function stopServer(pid: number, signal: 'SIGTERM' | 'SIGKILL'): Promise<void> {
  if (isAlive(pid)) process.kill(pid, signal);
  await until('Home Assistant to stop', () => !isAlive(pid));
}
