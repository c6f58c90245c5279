import { execFile, spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT } from './paths';

export const isRoot = process.getuid?.() === 0;

export function progress(message: string): void {
  console.log(`> ${message}`);
}

export function fail(message: string): never {
  console.error(`\n${message}`);
  process.exit(1);
}

export function findOnPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

export function succeeds(command: string, args: string[], options: SpawnSyncOptions = {}): boolean {
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

/** For a command that runs beside others. Its output is printed in one piece when it ends. */
export function succeedsAside(command: string, args: string[]): Promise<boolean> {
  return new Promise((resolve) => {
    execFile(command, args, { cwd: ROOT, maxBuffer: Infinity }, (error, stdout, stderr) => {
      process.stdout.write(stdout);
      process.stderr.write(stderr);
      if (error) console.error(error.message.split('\n')[0]);
      resolve(!error);
    }).stdin?.end();
  });
}

export function run(command: string, args: string[], options: SpawnSyncOptions = {}): void {
  if (!succeeds(command, args, options)) fail(`This failed: ${command} ${args.join(' ')}`);
}

/** What the command prints, or undefined if it fails. */
export function outputOf(command: string, args: string[], options: SpawnSyncOptions = {}): string | undefined {
  const { status, stdout } = spawnSync(command, args, { cwd: ROOT, ...options, encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

export const npmTool = (name: string): string => join(ROOT, 'node_modules', '.bin', name);
