// The page's time stands still, and moves only when told to. Both pages then see each timer at the same moment.

interface Timer {
  due: number;
  run: () => void;
  every?: number;
  owner?: Element;
}

export const realSetTimeout = window.setTimeout.bind(window);
const realFrame = window.requestAnimationFrame.bind(window);
const FRAME_MS = 16;
/** Far above the browser's own ids, which timers from before the stop still have. */
let nextId = 1e9;
const timers = new Map<number, Timer>();
let stopped = false;
let elapsed = 0;
let epoch = 0;
/** Older timers wait. */
let firstRunnable = 0;

/** The cell on whose behalf code is running. A timer runs on behalf of the cell that set it. */
export const acting: { cell?: Element } = {};

const channel = new MessageChannel();
const waiting: (() => void)[] = [];
channel.port1.onmessage = () => waiting.shift()?.();

/** Lets every promise run that can. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    waiting.push(resolve);
    channel.port2.postMessage(0);
  });
}

/** Observers of size and visibility are only told in a real frame. */
export async function nextFrame(): Promise<void> {
  await new Promise(realFrame);
  await nextTask();
}

function add(run: () => void, delay: unknown, repeats = false): number {
  // Without a least delay, a timer that sets itself again would keep time from moving.
  const wait = Math.max(Math.floor(Number(delay)) || 0, 1);
  timers.set(nextId, { due: elapsed + wait, run, every: repeats ? wait : undefined, owner: acting.cell });
  return nextId++;
}

function replaceTimers(): void {
  for (const name of ['setTimeout', 'setInterval'] as const) {
    const real = window[name].bind(window);
    const set = (handler: TimerHandler, delay?: number, ...args: unknown[]) =>
      stopped && typeof handler === 'function'
        ? add(() => handler(...args), delay, name === 'setInterval')
        : real(handler, delay, ...args);
    Object.assign(window, { [name]: set });
  }
  window.requestAnimationFrame = (callback) => (stopped ? add(() => callback(elapsed), FRAME_MS) : realFrame(callback));
  for (const name of ['clearTimeout', 'clearInterval', 'cancelAnimationFrame'] as const) {
    const real = window[name].bind(window);
    const clear = (id: number) => {
      const wasOurs = timers.delete(id);
      if (!wasOurs) real(id);
    };
    Object.assign(window, { [name]: clear });
  }
}

/** Asking who calls is slow, and Home Assistant draws millions in a row as it sorts a source map to log an error. */
const MOST_TRACED_IN_A_ROW = 1000;
let draws = 0;
let drawsInARow = 0;

function endRow(): void {
  drawsInARow = 0;
}

/** Home Assistant tells the answers of its Markdown worker apart by random numbers, so its own differ in the last digits. */
function fixedRandom(): number {
  if (drawsInARow === 0) queueMicrotask(endRow);
  drawsInARow += 1;
  if (drawsInARow > MOST_TRACED_IN_A_ROW) return 0.5;
  const caller = new Error().stack?.split('\n')[2] ?? '';
  if (!caller.includes('/frontend_latest/')) return 0.5;
  draws += 1;
  return 0.5 + draws * Number.EPSILON;
}

export function installClock(): void {
  replaceTimers();
  const realNow = Date.now;
  const realElapsed = performance.now.bind(performance);
  const now = () => (stopped ? epoch + elapsed : realNow());
  performance.now = () => (stopped ? elapsed : realElapsed());
  window.Date = new Proxy(Date, {
    construct: (target, args, newTarget) => Reflect.construct(target, args.length ? args : [now()], newTarget),
    get: (target, key) => (key === 'now' ? now : Reflect.get(target, key)),
  });
  Math.random = fixedRandom;
}

/** Stops the clock, or sets a stopped one. */
export function stopClockAt(time: number): void {
  if (!stopped) elapsed = Math.ceil(performance.now());
  stopped = true;
  epoch = time - elapsed;
}

function nextDue(until: number): [number, Timer][] {
  let earliest = until;
  let found: [number, Timer][] = [];
  for (const entry of timers) {
    const [id, { due }] = entry;
    if (id < firstRunnable || due > earliest) continue;
    if (due < earliest) found = [];
    earliest = due;
    found.push(entry);
  }
  return found;
}

export async function advance(ms: number): Promise<void> {
  const until = elapsed + ms;
  const { cell } = acting;
  await nextTask();
  for (let due = nextDue(until); due.length; due = nextDue(until)) {
    for (const [id, timer] of due) {
      if (!timers.has(id)) continue;
      elapsed = Math.max(elapsed, timer.due);
      if (timer.every) timer.due = elapsed + timer.every;
      else timers.delete(id);
      acting.cell = timer.owner;
      try {
        timer.run();
      } catch (error) {
        reportError(error);
      }
      await nextTask();
    }
  }
  acting.cell = cell;
  elapsed = until;
}

export const timerCount = (): number => timers.size;

/** As for a tablet that slept: each timer that fell due meanwhile runs once, at the next advance. */
export function skip(ms: number): void {
  elapsed += ms;
}

/**
 * Lets time pass for one cell alone, and then turns the clock back. Cells take their gestures in turn, and none should
 * age while it waits for the others. Gives the time that passed.
 */
export async function aside(cell: Element, act: () => Promise<void>): Promise<number> {
  const start = elapsed;
  firstRunnable = nextId;
  acting.cell = cell;
  await act();
  const passed = elapsed - start;
  acting.cell = undefined;
  firstRunnable = 0;
  elapsed = start;
  return passed;
}
