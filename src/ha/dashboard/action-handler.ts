import { listen } from '../core/events';

interface ActionHandler extends HTMLElement {
  bind?(element: HTMLElement, options: Gestures): void;
}

interface Gestures {
  hasHold: boolean;
  hasDoubleClick: boolean;
}

const TAG = 'action-handler';

/** Has Home Assistant tell `tap`, `hold` and `double_tap` apart. Its handler comes with the code of dashboards. */
export function onGesture(element: HTMLElement, gestures: Gestures, listener: (gesture: string) => void): void {
  const handler: ActionHandler = document.querySelector(TAG) ?? document.body.appendChild(document.createElement(TAG));
  handler.bind?.(element, gestures);
  listen<CustomEvent<{ action: string }>>(element, 'action', ({ detail }) => listener(detail.action));
}
