// Home Assistant's dialog for editing a card, for an editor that changes more than its card.
import { listen } from '../core/events';
import { searchUp, walk } from '../core/tree';
import type { CardConfig, DashboardConfig, Undo } from '../core/types';
import { currentLovelace } from '../dashboard/dashboard';

const TAG = 'hui-dialog-edit-card';

export interface CardDialog extends HTMLElement {
  _params?: { lovelaceConfig?: DashboardConfig; cardConfig?: CardConfig; isNew?: boolean };
  _cardConfig?: CardConfig;
  _updateDirtyState?(config: object): void;
}

/** The dialog around an editor, if its Save button writes to a dashboard that is kept as it is shown. */
export function savingDialogAround(editor: Element): CardDialog | undefined {
  const lovelace = currentLovelace();
  if (!lovelace?.editMode || lovelace.mode !== 'storage' || lovelace.rawConfig?.strategy) return undefined;
  return searchUp(editor, (element) => (element.localName === TAG ? element : undefined));
}

/** The dashboard as it was when the dialog opened. Save puts the card into that, and writes it whole. */
export const dashboardOf = (dialog: CardDialog): DashboardConfig | undefined => dialog._params?.lovelaceConfig;

/** The dialog's card, and the one in its dashboard that it will replace. It may be a stack around the editor's own. */
export function cardsOf({ _params, _cardConfig }: CardDialog): { edited?: CardConfig; replaced?: CardConfig } {
  return { edited: _cardConfig, replaced: _params?.isNew ? undefined : _params?.cardConfig };
}

/** Dialogs that open over this one fire the same event. */
export function onClosed(dialog: CardDialog, closed: () => void): Undo {
  return listen<CustomEvent<{ dialog?: string }>>(dialog, 'dialog-closed', ({ detail }) => {
    if (detail.dialog === TAG) closed();
  });
}

/** The dialog enables Save, and asks before it closes, only if its card differs. This has it count other changes too. */
export function countAsChanged(dialog: CardDialog, hasOtherChanges: () => boolean): Undo {
  const update = dialog._updateDirtyState;
  dialog._updateDirtyState = (card) => update?.call(dialog, hasOtherChanges() ? { ...card, otherChanges: true } : card);
  return () => delete dialog._updateDirtyState;
}

/** Call when something other than the card has changed. */
export function refreshDialog(dialog: CardDialog): void {
  // By then the dialog has the card's own changes. Rendering it sooner would hand the editor its old card again.
  requestAnimationFrame(() => {
    if (dialog._cardConfig) dialog._updateDirtyState?.(dialog._cardConfig);
    const preview = dialog.shadowRoot?.querySelector('.element-preview');
    const cards: (HTMLElement & { load?(): void })[] = [];
    if (preview) walk(preview, (element) => element.localName === 'hui-card' && cards.push(element));
    cards[0]?.load?.();
  });
}
