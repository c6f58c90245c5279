// A card may hand its action to the app, which then fires `ll-custom` from itself and not from the card.
import { listen } from '../core/events';
import { appElement } from '../core/hass';

let lastSender: WeakRef<HTMLElement> | undefined;

function sourceOf(event: Event): HTMLElement | undefined {
  const [source] = event.composedPath();
  return source instanceof HTMLElement ? source : undefined;
}

export function noteActionSenders(): void {
  const note = (event: Event) => {
    const source = sourceOf(event);
    lastSender = source && new WeakRef(source);
  };
  listen(window, 'hass-action', note, { capture: true });
}

/** The element whose action this `ll-custom` event is. Ask while the event is under way. */
export function originOf(event: Event): HTMLElement {
  const source = sourceOf(event) ?? document.body;
  return source === appElement() ? (lastSender?.deref() ?? source) : source;
}
