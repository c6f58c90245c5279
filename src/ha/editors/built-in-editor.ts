import type { CardConfig, CardElement } from '../core/types';
import { cardHelpers } from '../dashboard/cards';

interface Editable extends CustomElementConstructor {
  getConfigElement?(): Promise<CardElement>;
}

/** Waits for the code of a built-in card or badge, and has it make its visual editor. */
async function editorOf(tag: string): Promise<CardElement | undefined> {
  await customElements.whenDefined(tag);
  const constructor: Editable | undefined = customElements.get(tag);
  return constructor?.getConfigElement?.();
}

/** Loads the editor of a built-in card, for the elements that come with it. Making a card fetches its code. */
export async function loadCardEditor(config: CardConfig): Promise<void> {
  const helpers = await cardHelpers();
  helpers.createCardElement(config);
  await editorOf(`hui-${config.type}-card`);
}

/** The visual editor of the tile card, or of the entity badge. */
export async function builtInEditor(type: 'tile' | 'entity'): Promise<CardElement> {
  const helpers = await cardHelpers();
  const config = { type, entity: 'sun.sun' };
  const { localName } = type === 'tile' ? helpers.createCardElement(config) : helpers.createBadgeElement(config);
  const editor = await editorOf(localName);
  if (!editor) throw new Error(`Home Assistant's <${localName}> has no editor.`);
  return editor;
}
