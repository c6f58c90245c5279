// Notes each call and event that leaves a cell, and keeps it from taking effect: the other cells need the page too.
import { isMap } from '../../../src/input/values';
import { acting } from './clock';

interface DialogRequest {
  dialogTag: string;
  dialogParams?: { text?: unknown; confirm?: (answer: string) => void; submit?: (answer: string) => void };
}

/** What is typed when a card asks for a PIN or a password. */
const SECRET = '1234';
const EVENTS = ['hass-more-info', 'hass-notification', 'hass-toggle-menu', 'haptic', 'll-custom', 'show-dialog'];

const sent = new Map<Element | undefined, string[]>();
let recording = false;

function inOrder(_key: string, value: unknown): unknown {
  if (value instanceof Node) return `<${value.nodeName}>`;
  return isMap(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}

export function record(what: string, detail: unknown): void {
  if (!recording) return;
  let text: string;
  try {
    text = JSON.stringify(detail, inOrder);
  } catch {
    text = '(something that holds itself)';
  }
  const list = sent.get(acting.cell) ?? [];
  list.push(`${what} ${text}`);
  sent.set(acting.cell, list);
}

/** Without a cell: what cannot be traced to one. */
export function takeSent(cell?: Element): string[] {
  const taken = sent.get(cell) ?? [];
  sent.delete(cell);
  // These come together with their action: nobody can tell which was first.
  const felt = taken.filter((entry) => /^(haptic|sound) /.test(entry));
  return [...taken.filter((entry) => !felt.includes(entry)), ...felt.sort()];
}

export function startRecording(): void {
  sent.clear();
  recording = true;
}

/** For the steps that really are meant to navigate, or to open a dialog. */
export async function unrecorded(act: () => Promise<void>): Promise<void> {
  recording = false;
  await act();
  recording = true;
}

/** Both plugins send their own kinds of action through Home Assistant and back, as an event that holds a function. */
const holdsCallback = (value: unknown, depth = 2): boolean =>
  typeof value === 'function' ||
  (depth > 0 &&
    isMap(value) &&
    Reflect.ownKeys(value).some((key) => holdsCallback(Reflect.get(value, key), depth - 1)));

function answerDialog({ dialogTag, dialogParams = {} }: DialogRequest): void {
  record('dialog', { tag: dialogTag, text: typeof dialogParams.text === 'string' ? dialogParams.text : undefined });
  queueMicrotask(() => (dialogParams.submit ?? dialogParams.confirm)?.(SECRET));
}

function intercept(event: Event): void {
  const detail = event instanceof CustomEvent ? event.detail : Reflect.get(event, 'detail');
  if (!recording || (event.type === 'll-custom' && holdsCallback(detail))) return;
  if (event.type === 'haptic') return;
  event.stopImmediatePropagation();
  if (event.type === 'show-dialog') answerDialog(detail);
  // button-card adds its own `protect` to every action, also when empty. No listener has a use for it.
  else record(event.type, event.type === 'll-custom' ? { ...detail, protect: undefined } : detail);
}

/** Whatever one of these events leads to is the cell's doing. */
export function traceEventsOf(cell: Element): void {
  const blame = () => {
    acting.cell = cell;
  };
  for (const type of ['hass-action', ...EVENTS]) cell.addEventListener(type, blame, { capture: true });
}

function interceptNavigation(): void {
  const navigation: EventTarget = Reflect.get(window, 'navigation');
  navigation.addEventListener('navigate', (event) => {
    const { url }: { url: string } = Reflect.get(event, 'destination');
    if (!recording) return;
    event.preventDefault();
    record('navigate', { to: url.replace(location.origin, ''), how: Reflect.get(event, 'navigationType') });
  });
  history.back = () => record('navigate', 'back');
  window.open = (url) => {
    record('open', String(url));
    return null;
  };
}

export function installOutgoing(): void {
  for (const type of EVENTS) {
    window.addEventListener(
      type,
      (event) => {
        const cell = event.composedPath().find((node) => node instanceof Element && node.matches('.compare-cell'));
        if (cell instanceof Element) acting.cell = cell;
        intercept(event);
      },
      { capture: true },
    );
  }
  // Not while capturing: a card with a haptic of its own stops Home Assistant's at that point.
  window.addEventListener('haptic', (event) => record('haptic', Reflect.get(event, 'detail')));
  interceptNavigation();
  HTMLMediaElement.prototype.play = async function (this: HTMLMediaElement) {
    if (this instanceof HTMLAudioElement) record('sound', this.src.replace(location.origin, ''));
  };
  const realFetch = window.fetch.bind(window);
  window.fetch = async (input, options) => {
    if (options?.method?.toUpperCase() !== 'POST' || !String(input).includes('/api/')) return realFetch(input, options);
    record('post', { to: String(input).replace(location.origin, ''), body: options.body });
    return Response.json({});
  };
}
