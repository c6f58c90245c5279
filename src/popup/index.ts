import { replacesBrowserMod } from '../ha/core/browser-mod';
import { defineElement, registerCard } from '../ha/core/define';
import { PopupCard } from './card';
import { PopupCardEditor } from './editor';
import { rehearseWhereNeeded } from './rehearsal';

export async function startPopup(): Promise<void> {
  if (!(await replacesBrowserMod())) return;
  rehearseWhereNeeded();
  defineElement('popup-card', PopupCard, 'Browser Mod');
  defineElement('popup-card-editor', PopupCardEditor, 'Browser Mod');
  registerCard({
    type: 'popup-card',
    name: 'Popup card',
    description: 'A popup that opens from a button, from a link, or by itself',
  });
}
