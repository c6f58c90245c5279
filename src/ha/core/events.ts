import { fireEvent } from 'custom-card-helpers';
import type { Undo } from './types';

declare global {
  /** custom-card-helpers knows only a few of the events that Home Assistant has today. */
  interface HASSDomEvents {
    [type: string]: unknown;
  }
}

/** Fires an event the way Home Assistant does: it bubbles, and leaves shadow roots. */
export function fire(target: HTMLElement | Window, type: string, detail?: unknown): void {
  fireEvent(target, type, detail);
}

export function listen<Fired extends Event = Event>(
  target: EventTarget,
  type: string,
  listener: (event: Fired) => void,
  options?: AddEventListenerOptions,
): Undo {
  // Only the caller knows what an event of this type carries.
  const forAnyEvent = listener as EventListener;
  target.addEventListener(type, forAnyEvent, options);
  return () => target.removeEventListener(type, forAnyEvent, options);
}
