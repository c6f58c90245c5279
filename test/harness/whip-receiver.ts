import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { freePort } from './ha/server';
import { ensureAiortc } from './setup/python';
import { until } from './wait';

export interface WhipSession {
  stream: string;
  kinds: string[];
  /** How many it has decoded, and the width of the last. */
  frames: number;
  width: number;
  deleted: boolean;
}

/** Stands where go2rtc would. It keeps its address through a stop and a start. */
export class WhipReceiver {
  readonly url: string;
  private process?: ChildProcess;

  private constructor(private readonly port: number) {
    this.url = `http://127.0.0.1:${port}`;
  }

  static async reserve(): Promise<WhipReceiver> {
    return new WhipReceiver(await freePort());
  }

  async start(): Promise<void> {
    const script = join(import.meta.dirname, 'whip-receiver.py');
    const started = spawn(ensureAiortc(), [script, String(this.port)], { stdio: 'inherit' });
    this.process = started;
    await until('the WHIP receiver to listen', () => {
      if (started.exitCode !== null) throw new Error('The WHIP receiver stopped as it started.');
      return this.sessions().catch(() => undefined);
    });
  }

  async addStream(name: string): Promise<void> {
    await fetch(`${this.url}/streams/${name}`, { method: 'PUT' });
  }

  async sessions(): Promise<WhipSession[]> {
    return (await fetch(`${this.url}/sessions`)).json();
  }

  async stop(): Promise<void> {
    const running = this.process;
    this.process = undefined;
    if (running?.kill('SIGKILL')) await once(running, 'exit');
  }
}
