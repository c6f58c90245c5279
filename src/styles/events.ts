// The events in which UIX tells of its work. An event for every styled element would slow every page, so those are
// fired only once something listens on the window or the document.
import { fire } from '../ha/core/events';

const EVENTS = ['uix-applied', 'uix-styles-update', 'uix-theme-update'] as const;

export type StyleEvent = (typeof EVENTS)[number];

const heard = new Set<string>();

export const isHeard = (event: StyleEvent): boolean => heard.has(event);

export function announce(event: StyleEvent, source: HTMLElement, node: object): void {
  fire(source, event, { uix_node: node });
}

export function noticeListeners(): void {
  for (const target of [window, document]) {
    // On these two alone, so that listening to an element costs what it did. What others wrap later still runs.
    const own = Object.getOwnPropertyDescriptor(target, 'addEventListener')?.value;
    target.addEventListener = (...args: Parameters<EventTarget['addEventListener']>) => {
      const [type] = args;
      if (EVENTS.some((event) => event === type)) heard.add(type);
      (own ?? EventTarget.prototype.addEventListener).apply(target, args);
    };
  }
}
