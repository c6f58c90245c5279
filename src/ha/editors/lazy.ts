import { cardHelpers } from '../dashboard/cards';

/** Home Assistant loads `ha-form` and its selectors only with an editor, so ask a built-in card for its own. */
export async function loadForm(): Promise<void> {
  if (customElements.get('ha-form')) return;
  (await cardHelpers()).createCardElement({ type: 'button' });
  await customElements.whenDefined('hui-button-card');
  await (customElements.get('hui-button-card') as { getConfigElement?(): Promise<unknown> }).getConfigElement?.();
  await customElements.whenDefined('ha-form');
}
