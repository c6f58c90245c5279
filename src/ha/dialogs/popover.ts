// Home Assistant's popover. It is a dialog where it has no anchor, and a bottom sheet on a phone.
import { listen } from '../core/events';
import { appElement, whenHass } from '../core/hass';
import { atMost } from '../core/waiting';
import { cardHelpers } from '../dashboard/cards';

const TAG = 'ha-adaptive-popover';
const LOADING_MS = 20_000;
const CLOSING_MS = 1000;

export interface PopoverLook {
  anchor?: Element;
  title?: string;
  subtitle?: string;
  subtitle_position: string;
  width: string;
  without_header: boolean;
  dismissible: boolean;
}

export interface Popover {
  element: HTMLElement;
  close(): void;
  /** Resolves once it has left the page. */
  gone: Promise<void>;
}

interface DateInput extends HTMLElement {
  locale?: object;
  _openDialog?(): void;
}

/** Only the date picker brings the popover's code, so a date field that is not in the page asks for that. */
export async function loadPopover(): Promise<void> {
  if (customElements.get(TAG)) return;
  (await cardHelpers()).createRowElement({ entity: 'date.none' });
  await atMost(LOADING_MS, customElements.whenDefined('ha-date-input'));
  const field: DateInput = document.createElement('ha-date-input');
  field.locale = (await whenHass()).locale;
  listen<CustomEvent<{ dialogImport(): unknown }>>(field, 'show-dialog', ({ detail }) => detail.dialogImport());
  field._openDialog?.();
  await atMost(LOADING_MS, customElements.whenDefined(TAG));
  if (!customElements.get(TAG)) throw new Error(`Home Assistant's <${TAG}> did not load. Update Bobbin.`);
}

export function openPopover(look: PopoverLook): Popover {
  const element = Object.assign(document.createElement(TAG), {
    open: true,
    dialogAnchor: look.anchor,
    headerTitle: look.title,
    headerSubtitle: look.subtitle,
    headerSubtitlePosition: look.subtitle_position,
    width: look.width,
    withoutHeader: look.without_header,
    preventScrimClose: !look.dismissible,
    hideCloseButton: !look.dismissible,
  });
  if (look.without_header) element.style.setProperty('--dialog-content-padding', 'var(--ha-space-6)');
  const closed = new Promise((resolve) => {
    listen(element, 'closed', (event) => {
      // A menu or a dialog inside it says the same.
      if (event.target === element) resolve(event);
    });
  });
  const gone = closed.then(() => element.remove());
  const close = () => {
    element.open = false;
    // It says nothing if it had not opened yet, or in a hidden tab.
    void atMost(CLOSING_MS, closed).then(() => element.dispatchEvent(new Event('closed')));
  };
  // Inside the app, which provides the contexts that cards and dialogs read.
  appElement()?.shadowRoot?.append(element);
  return { element, close, gone };
}
