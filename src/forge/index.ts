import { defineElement } from '../ha/core/define';
import { keepRebuiltSections } from '../ha/workarounds/rebuilt-sections';
import { onInspect } from '../problems';
import { installedOldPlugin } from '../styles';
import { phrase } from '../words';
import { listCard } from '../words/listing';
import { BlankCard } from './blank-card';
import { currentFoundries } from './config/library';
import { BLANK_CARD } from './config/recipe';
import { ForgeElement } from './element';
import { offerWrapping } from './wrap';

/** Call after the styles have started. */
export function startForge(): void {
  // UIX defines its own a moment later, and the styles have said that it should go.
  if (installedOldPlugin() === 'UIX' || !defineElement('uix-forge', ForgeElement, 'UIX')) return;
  defineElement(BLANK_CARD, BlankCard, 'UIX');
  const info = {
    type: 'uix-forge',
    name: 'Forge',
    description: phrase('Any card or badge, with templates in any option'),
  };
  listCard({ ...info, preview: true });
  listCard({ ...info, preview: true }, 'customBadges');
  keepRebuiltSections();
  offerWrapping();
  onInspect(() => currentFoundries().problems);
}
