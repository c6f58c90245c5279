import { defineElement } from '../ha/core/define';
import { loadedCardHelpers } from '../ha/dashboard/card-parts';
import { onInspect } from '../problems';
import { phrase } from '../words';
import { listCard } from '../words/listing';
import { attachedButtons, ButtonCard } from './card/element';
import { currentLibrary, onSharedTemplatesChanged } from './config/library';
import { startLooks } from './editor/looks-card';

export function startButton(): void {
  if (!defineElement('button-card', ButtonCard, 'button-card')) return;
  listCard({
    type: 'button-card',
    name: phrase('Button card'),
    description: phrase('A button with templates, styles and actions of your own'),
  });
  onInspect(() => [...attachedButtons].flatMap(({ problems }) => problems).concat(currentLibrary().problems));
  onSharedTemplatesChanged(() => [...attachedButtons].forEach((button) => button.followSharedTemplates()));
  startLooks();
  // On a dashboard, fetch them now, so that nested cards are there in the first frame.
  if ('loadCardHelpers' in window) loadedCardHelpers();
}
