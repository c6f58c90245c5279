// Outside the editor, Home Assistant's error card says only "Configuration error". Ours say what is wrong.
import { loadedCardHelpers } from './card-parts';
import { onDefined } from '../core/define';
import { hookMethod } from '../core/hooks';
import type { CardElement } from '../core/types';

function showMessage(card: HTMLElement, message: string): void {
  const text = document.createElement('span');
  text.textContent = message;
  text.style.cssText = 'display:block;white-space:normal;overflow-wrap:anywhere;font-weight:normal;text-align:start';
  card.replaceChildren(text);
}

/** Fills an empty `hui-error-card`. */
export function errorCard(card: HTMLElement & Partial<CardElement>, title: string, message: string): void {
  showMessage(card, message.startsWith(title) ? message : `${title}: ${message}`);
  if (!customElements.get('hui-error-card')) {
    // Asking for one has Home Assistant fetch its code.
    loadedCardHelpers(() => errorCard(card, title, message))?.createCardElement({ type: 'error' });
  }
  onDefined('hui-error-card', () => {
    customElements.upgrade(card);
    card.setConfig?.({ type: 'error', error: title });
  });
}

/** In a section, Home Assistant gives its error card one row. */
const ROOM_FOR_MESSAGE = { columns: 6, rows: 'auto', min_columns: 6 };

const thrown = new Set<string>();

/** Call before throwing from `setConfig`: the card that Home Assistant puts in our place then shows the message. */
export function explainInErrorCard(message: string): void {
  if (!thrown.size) {
    hookMethod<CardElement, [{ message?: string }]>('hui-error-card', 'setConfig', {
      after(card, _, { message: shown = '' }) {
        if (!thrown.has(shown) || card.preview) return;
        showMessage(card, shown);
        Object.assign(card, { getGridOptions: () => ROOM_FOR_MESSAGE });
      },
    });
  }
  thrown.add(message);
}

/** What Home Assistant builds in place of a card that it cannot build. It takes any config, and stays an error. */
export const isErrorCard = (card: Element): boolean => card.localName === 'hui-error-card';
