import { defineElement } from '../../ha/core/define';
import { phrase } from '../../words';
import { listCard } from '../../words/listing';
import { editorFor } from './editor';
import { BrowserBadge, BrowserTile } from './entity-cards';
import { PlayerCard } from './player-card';

export function startCards(): void {
  defineElement('browser-player', PlayerCard);
  defineElement('browser-mod-tile-card', BrowserTile);
  defineElement('browser-mod-tile-card-editor', editorFor('tile'));
  defineElement('browser-mod-badge', BrowserBadge);
  defineElement('browser-mod-badge-editor', editorFor('entity'));
  const description = phrase('Shows an entity of whichever browser it is in.');
  listCard({
    type: 'browser-player',
    name: phrase('Browser player'),
    description: phrase("The controls of this browser's media player."),
    preview: true,
  });
  listCard({ type: 'browser-mod-tile-card', name: phrase('Browser tile'), description, preview: true });
  listCard({ type: 'browser-mod-badge', name: phrase('Browser badge'), description, preview: true }, 'customBadges');
}
