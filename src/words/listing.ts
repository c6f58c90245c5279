import { registerCard, type CardInfo, type PickerList } from '../ha/core/define';
import { onEditMode } from '../ha/dashboard/dashboard';
import { loadWords, t } from '.';

/** Lists a card in Home Assistant's picker, under a name and a description that follow the language. */
export function listCard({ name, description, ...rest }: CardInfo, list?: PickerList): void {
  const inWords = (english: string) => {
    void loadWords();
    return t(english);
  };
  const info = {
    ...rest,
    get name() {
      return inWords(name);
    },
    get description() {
      return inWords(description);
    },
  };
  registerCard(info, list);
}

/** The picker reads the names once, as it opens, and so the words must be there before it. */
export const loadWordsForEditing = (): void => onEditMode(loadWords);
