import { loadCardEditor } from './built-in-editor';

/** Home Assistant loads `ha-form` and its selectors only with an editor, so ask a built-in card for its own. */
export async function loadForm(): Promise<void> {
  if (customElements.get('ha-form')) return;
  await loadCardEditor({ type: 'button' });
  await customElements.whenDefined('ha-form');
}
