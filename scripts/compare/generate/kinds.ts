import { buttonExhibit, buttonSetting } from './buttons';
import type { Kind } from './search';

export function kindOf(_what: 'buttons' | 'styles', _cards: string[]): Kind {
  return { exhibit: buttonExhibit([]), setting: buttonSetting, atOnce: 50 };
}
