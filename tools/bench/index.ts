import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchChromium } from '../../test/harness/browser';
import { build } from '../build';
import { readDashboard } from '../compare/dashboard-file';
import { HA_VERSION } from '../../test/harness/setup/python';
import { fail, progress } from '../../test/harness/shell';
import { buttons, cold, flash, forged, idle, pack, popup, styled, type Measure } from './measures';
import { startStacks } from './stacks';
import { tableOf, type Samples } from './table';
import { createSensors, SIZE } from './workloads';

const text = { type: 'string' } as const;
const { values: options } = parseArgs({
  options: {
    'button-card': text,
    'browser-mod': text,
    uix: text,
    keypad: text,
    pack: text,
    only: text,
    stacks: text,
    rounds: text,
    'large-rounds': text,
  },
});

// The large ones come last: their sensors would make every change cost more.
const WORKLOADS: Record<string, Measure | undefined> = {
  buttons,
  styled,
  flash,
  idle,
  forged,
  cold,
  popup,
  pack: options.pack ? pack(readDashboard(options.pack)) : undefined,
  'buttons x10': buttons,
  'styled x10': styled,
  'idle x10': idle,
  'forged x10': forged,
};

const chosen = options.only?.split(',') ?? Object.keys(WORKLOADS).filter((name) => WORKLOADS[name]);
const unknown = chosen.find((name) => !WORKLOADS[name]);
if (unknown)
  fail(`There is no workload "${unknown}". Choose from: ${Object.keys(WORKLOADS).join(', ')}. The pack needs --pack.`);

progress('Building, and starting a Home Assistant for each stack');
await build();
const stacks = await startStacks(options, options.stacks?.split(','));
const browser = await launchChromium();
const samples: Samples = new Map();
let sensors = 0;

// Also after a failure or Ctrl-C, which must not cost what has been measured.
process.once('exit', () => {
  console.log(
    `\nMedians. Home Assistant ${HA_VERSION}, Chromium ${browser.version()}, ${cpus().length} x ${cpus()[0].model}\n`,
  );
  console.log(tableOf(samples));
});

for (const [name, measure] of Object.entries(WORKLOADS)) {
  if (!measure || !chosen.includes(name)) continue;
  const large = name.endsWith('x10');
  const size = large ? SIZE * 10 : SIZE;
  if (sensors !== size) await Promise.all(stacks.map(({ ha }) => createSensors(ha, size)));
  sensors = size;
  const rounds = Number((large ? options['large-rounds'] : undefined) ?? options.rounds ?? 5);
  for (let round = 0; round < rounds; round++) {
    progress(`${name}, round ${round + 1} of ${rounds}`);
    for (const stack of stacks) {
      const figures = await measure(browser, stack, size).catch((error: Error) =>
        fail(`${name}, round ${round + 1}, the stack "${stack.name}": ${error.message}`),
      );
      for (const [figure, value] of Object.entries(figures)) {
        const byStack = samples.get(`${name}, ${figure}`) ?? {};
        samples.set(`${name}, ${figure}`, { ...byStack, [stack.name]: [...(byStack[stack.name] ?? []), value] });
      }
    }
  }
}

await browser.close();
await Promise.all(stacks.map(({ ha }) => ha.stop()));
