import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from '../paths';
import { fail, findOnPath, outputOf, progress, run, succeeds } from '../shell';
import { COMPILER, ensureSystemPackages, UV_OR_PIP } from './system';

export const NEWEST_HA = '2026.12.2';
export const OLDEST_HA = '2026.7.4';
export const HA_VERSION = process.env.HA_VERSION ?? NEWEST_HA;

const HA_COMPONENTS = ['demo', 'recorder', 'history', 'logbook', 'template', 'sun', 'isal'];
/** The pytest plugin works only with the release that it was made from, and there is none yet for NEWEST_HA. */
const PYTEST_HA = '2026.10.4';
const PYTHON_TOOLS = [
  'pytest-homeassistant-custom-component==0.13.375',
  'hypothesis==6.177.1',
  'ruff==0.17.7',
  'mypy==2.4.1',
];
/** With cryptography 51 its first DTLS message outgrows one packet, and aiortc cuts that where Chromium cannot join it. */
const AIORTC = ['aiortc==1.16.0', 'aioice==0.15.1', 'aiohttp==3.14.5', 'cryptography==48.0.1'];

function ensureUv(): string {
  const own = join(CACHE, 'uv', 'bin', 'uv');
  const found = findOnPath('uv') ?? (existsSync(own) ? own : undefined);
  if (found) return found;
  progress('Installing uv, which fetches Python and Home Assistant');
  mkdirSync(CACHE, { recursive: true });
  if (!succeeds('python3', ['-m', 'pip', 'install', '--quiet', '--target', join(CACHE, 'uv'), 'uv'])) {
    fail('uv is needed. Install it (https://docs.astral.sh/uv/), or install Python 3 with pip, and run this again.');
  }
  return own;
}

function ensurePython(uv: string): string {
  const debian = join(CACHE, 'python314');
  if (existsSync(join(debian, '.ready'))) return join(debian, 'usr', 'bin', 'python3.14');
  const find = () => outputOf(uv, ['python', 'find', '--no-project', '>=3.14.2,<3.15']);
  let python = find();
  if (python) return python;
  progress('Installing Python 3.14');
  if (succeeds(uv, ['python', 'install', '--no-bin', '3.14'])) python = find();
  else if (findOnPath('apt-get')) {
    progress('uv could not download it; unpacking the Debian package instead');
    python = outputOf('bash', [join(import.meta.dirname, 'python314-from-debian'), debian], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
  }
  return python ?? fail('Python 3.14 is needed. Install it from https://www.python.org and run this again.');
}

function ensureEnvironment(name: string, version: string, extras: string[]): string {
  const folder = join(CACHE, name);
  const python = join(folder, 'bin', 'python');
  const stamp = join(folder, '.ready');
  const wanted = [version, ...HA_COMPONENTS, ...extras].join(' ');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted && existsSync(python)) return folder;

  // Some of Home Assistant's packages are compiled as they are installed.
  ensureSystemPackages(COMPILER, UV_OR_PIP);
  const uv = ensureUv();
  const interpreter = ensurePython(uv);
  progress(`Installing Home Assistant ${version}${extras.length ? ' with the test tools' : ''} in ${folder}`);
  rmSync(folder, { recursive: true, force: true });
  run(uv, ['venv', '--quiet', '--no-project', '--python', interpreter, folder]);
  const install = (...args: string[]) =>
    run(uv, ['pip', 'install', '--quiet', '--compile-bytecode', '--python', python, ...args]);
  install(`homeassistant==${version}`, ...extras);

  progress("Installing the frontend and the integrations' packages");
  const requirements =
    outputOf(python, [join(import.meta.dirname, 'ha-requirements.py'), ...HA_COMPONENTS]) ??
    fail(`Could not list the requirements of Home Assistant ${version}.`);
  const constraints = join(folder, 'lib', 'python3.14', 'site-packages', 'homeassistant', 'package_constraints.txt');
  install('-c', constraints, ...requirements.split('\n'));
  writeFileSync(stamp, wanted);
  return folder;
}

/** The Python of the tests' WHIP receiver. It lives apart, because Home Assistant pins some of the same packages. */
export function ensureAiortc(): string {
  const folder = join(CACHE, 'aiortc');
  const python = join(folder, 'bin', 'python');
  const stamp = join(folder, '.ready');
  const wanted = AIORTC.join(' ');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted && existsSync(python)) return python;

  const uv = ensureUv();
  const interpreter = ensurePython(uv);
  progress(`Installing aiortc in ${folder}`);
  rmSync(folder, { recursive: true, force: true });
  run(uv, ['venv', '--quiet', '--no-project', '--python', interpreter, folder]);
  run(uv, ['pip', 'install', '--quiet', '--compile-bytecode', '--python', python, ...AIORTC]);
  writeFileSync(stamp, wanted);
  return python;
}

/** The Python that runs this release of Home Assistant, installed on first use. */
export function ensureHomeAssistant(version = HA_VERSION): string {
  return join(ensureEnvironment(`ha-${version}`, version, []), 'bin', 'python');
}

/** pytest, ruff or mypy. They live apart, because the pytest plugin pins packages of its own. */
export function pythonTool(name: 'pytest' | 'ruff' | 'mypy' | 'python'): string {
  return join(ensureEnvironment('tools', PYTEST_HA, PYTHON_TOOLS), 'bin', name);
}
