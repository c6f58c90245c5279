import { loadedCardHelpers } from '../ha/dashboard/card-parts';
import { defineElement, registerCard } from '../ha/core/define';
import { onInspect } from '../problems';
import { attached, inspectButtons } from './checks';
import { onSharedTemplatesChanged } from './config/library';
import { ButtonCard } from './element';

export function startButton(): void {
  if (!defineElement('button-card', ButtonCard, 'button-card')) return;
  registerCard({
    type: 'button-card',
    name: 'Button card',
    description: 'A button with templates, styles and actions of your own',
  });
  onInspect(inspectButtons);
  onSharedTemplatesChanged(() => [...attached].forEach((button) => button.followSharedTemplates()));
  // On a dashboard, fetch them now, so that nested cards are there in the first frame.
  if ('loadCardHelpers' in window) loadedCardHelpers();
}
