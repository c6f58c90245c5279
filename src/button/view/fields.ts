import { listen } from '../../ha/events';
import type { CardConfig } from '../../ha/types';
import type { PlainMap } from '../../input/values';
import { keepInputInside } from '../actions/slots';
import type { Button } from '../button';
import { mapLeaves } from '../config/tree';
import type { Look } from '../config/types';
import { htmlOf } from '../script/values';
import { fieldStyleText } from './inline-styles';
import { dropStaleCards, nestedCard } from './nested-cards';
import type { Part } from './parts';

const cardIn = (field: unknown) => (field as PlainMap | null | undefined)?.card;

export function hasNestedCards({ custom_fields: fields }: Look): boolean {
  for (const key in fields) if (cardIn(fields[key])) return true;
  return false;
}

function setUpCardField(field: HTMLElement, button: Button): void {
  keepInputInside(field, button);
  // A card whose code arrives late asks to be built again.
  listen(field, 'll-rebuild', (event) => {
    event.stopPropagation();
    button.nested?.delete(field.id);
    button.redraw();
  });
}

const cardConfig = ({ scope }: Button, { card, do_not_eval }: PlainMap) =>
  do_not_eval ? mapLeaves(card) : scope.handOver(card);

/** Text fields, then card fields. */
export function fieldParts(button: Button, entry: Look): Part[] {
  const { config } = button;
  const fields = entry.custom_fields ? { ...config.custom_fields, ...entry.custom_fields } : config.custom_fields;
  const texts: Part[] = [];
  const cards: Part[] = [];
  for (const id in fields) {
    const field = fields[id];
    const card = cardIn(field);
    const value = card ? cardConfig(button, field as PlainMap) : htmlOf(button, field);
    if (value === undefined || value === null) continue;
    const built = card ? nestedCard(button, id, value as CardConfig) : undefined;
    if (built) (button.nested ??= new Map()).set(id, built);
    if (card) cards.push({ tag: 'div', key: 'card', id, style: '', content: built?.element, setUp: setUpCardField });
    else texts.push({ tag: 'div', key: 'text', id, classes: 'ellipsis', style: '', content: value });
  }
  dropStaleCards(button, cards);
  const parts = texts.concat(cards);
  for (const part of parts) part.style = fieldStyleText(button, entry, part.id as string);
  return parts;
}
