// Puts the style picker into the dialogs that edit a card or a badge. Its code is fetched when the first one opens.
import { messageOf } from '../../problems';
import { hookMethod } from '../core/hooks';
import { select } from '../styling/style-target';
import { loadEditingTools } from './editing-tools';

type Section = HTMLElement & { requestUpdate?(): void };

const sections = new WeakMap<Element, Section>();

function showSection(dialog: HTMLElement): void {
  const [column] = select(dialog, '.element-editor');
  if (!column) return;
  const known = sections.get(column);
  if (known) return known.requestUpdate?.();
  const section = document.createElement('bobbin-style-picker');
  sections.set(column, section);
  column.prepend(section);
  loadEditingTools().catch((error) => section.append(messageOf(error)));
}

export function addStyleSection(): void {
  for (const kind of ['card', 'badge']) hookMethod(`hui-dialog-edit-${kind}`, 'update', { after: showSection });
}
