// The page's one subscription to `uix/connect`, which Bobbin's integration answers, or else UIX's.
import type { PlainMap } from '../../input/values';
import { hasOurIntegration } from '../core/browser-mod';
import { listen } from '../core/events';
import { onceHass } from '../core/hass';
import { keepSubscribed } from '../core/subscription';
import type { HomeAssistant, Undo } from '../core/types';
import { takeSettings } from './settings';

/** The settings stand beside these. */
export interface Answer extends PlainMap {
  foundries: PlainMap;
  version?: string;
  /** For administrators: what is wrong with foundries and their files. */
  faults?: string[];
  /** For administrators: the options in UIX's entry that Bobbin does not have. */
  left_out?: string[];
}

type Listener = (answer: Answer, hasNewFoundries: boolean) => void;

const listeners = new Set<Listener>();
let answer: Answer | undefined;
let hasStarted = false;

function take(next: Answer): void {
  const last = answer?.foundries;
  // Foundries that are the same stay the same object, so that nothing is forged again.
  const isSame = last !== undefined && JSON.stringify(last) === JSON.stringify(next.foundries);
  answer = isSame ? { ...next, foundries: last } : next;
  takeSettings(answer);
  for (const listener of [...listeners]) listener(answer, !isSame);
}

function stopWaiting(): void {
  if (!answer) take({ foundries: {} });
}

const isServed = (hass: HomeAssistant) => hasOurIntegration(hass) || hass.config?.components.includes('uix');

function subscribe(hass: HomeAssistant): void {
  const { connection } = hass;
  keepSubscribed<{ result: Answer }>(connection, { type: 'uix/connect' }, ({ result }) => take(result), {
    onRefused: stopWaiting,
  });
  // A YAML dashboard's Refresh, which should read the foundry files too. If it fails, the last foundries stay.
  listen(window, 'config-refresh', () => {
    const reading = connection.sendMessagePromise<Answer>({ type: 'uix/get_foundries' });
    reading.then(({ foundries }) => take({ ...answer, foundries }), stopWaiting);
  });
}

function start(): void {
  hasStarted = true;
  // After a restart, the integration may come later than the page.
  onceHass(isServed, subscribe);
  onceHass(
    (hass) => hass.services && hass.config,
    (hass) => {
      if (!isServed(hass)) stopWaiting();
    },
  );
}

/** Undefined until the integration has answered, or it is clear that there is none. Asking starts the link. */
export function currentAnswer(): Answer | undefined {
  if (!hasStarted) start();
  return answer;
}

export function watchAnswers(listener: Listener): Undo {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
