import { defineElement, registerCard } from '../../ha/core/define';
import { editorFor } from './editor';
import { BrowserBadge, BrowserTile } from './entity-cards';
import { PlayerCard } from './player-card';

export function startCards(): void {
  defineElement('browser-player', PlayerCard);
  defineElement('browser-mod-tile-card', BrowserTile);
  defineElement('browser-mod-tile-card-editor', editorFor('tile'));
  defineElement('browser-mod-badge', BrowserBadge);
  defineElement('browser-mod-badge-editor', editorFor('entity'));
  const description = 'Shows an entity of whichever browser it is in.';
  registerCard({
    type: 'browser-player',
    name: 'Browser player',
    description: "The controls of this browser's media player.",
    preview: true,
  });
  registerCard({ type: 'browser-mod-tile-card', name: 'Browser tile', description, preview: true });
  registerCard({ type: 'browser-mod-badge', name: 'Browser badge', description, preview: true }, 'customBadges');
}
