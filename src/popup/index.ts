import { replacesBrowserMod } from '../ha/core/browser-mod';
import { defineElement } from '../ha/core/define';
import { phrase } from '../words';
import { listCard } from '../words/listing';
import { PopupCard } from './card';
import { rehearseWhereNeeded } from './rehearsal';

export async function startPopup(): Promise<void> {
  if (!(await replacesBrowserMod())) return;
  rehearseWhereNeeded();
  defineElement('popup-card', PopupCard, 'Browser Mod');
  listCard({
    type: 'popup-card',
    name: phrase('Popup card'),
    description: phrase('A popup that opens from a button, from a link, or by itself'),
  });
}
