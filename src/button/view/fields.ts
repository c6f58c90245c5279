import { listen } from '../../ha/core/events';
import type { CardConfig } from '../../ha/core/types';
import { hasOwn, own, type PlainMap } from '../../input/values';
import { keepInputInside } from '../actions/slots';
import type { Button } from '../button';
import { mayBeScript } from '../config/brackets';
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

/** The script of a field that a state entry overrides may be there for what it does. It may also fail in that state. */
function runForEffects({ scope }: Button, field: unknown): void {
  try {
    if (mayBeScript(field)) scope.evaluate(field);
  } catch {
    // Its result is not needed.
  }
}

const valueOf = (button: Button, field: unknown) =>
  cardIn(field) ? cardConfig(button, field as PlainMap) : htmlOf(button, field);

/** The card's fields run first, and then those of its state entry. */
function fieldValues(
  button: Button,
  ofCard: PlainMap | undefined,
  ofEntry: PlainMap | undefined,
): Map<string, unknown> {
  const values = new Map<string, unknown>();
  for (const id in ofCard) {
    const isOverridden = ofEntry && hasOwn(ofEntry, id);
    if (isOverridden) runForEffects(button, ofCard[id]);
    values.set(id, isOverridden ? undefined : valueOf(button, ofCard[id]));
  }
  for (const id in ofEntry) values.set(id, valueOf(button, ofEntry[id]));
  return values;
}

/** Text fields, then card fields. */
export function fieldParts(button: Button, entry: Look): Part[] {
  const ofCard = button.config.custom_fields;
  const ofEntry = entry.custom_fields;
  if (!ofCard && !ofEntry && !button.nested) return [];
  const texts: Part[] = [];
  const cards: Part[] = [];
  for (const [id, value] of fieldValues(button, ofCard, ofEntry)) {
    if (value === undefined || value === null) continue;
    if (cardIn(own(ofEntry, id) ?? own(ofCard, id))) {
      const built = nestedCard(button, id, value as CardConfig);
      if (built) (button.nested ??= new Map()).set(id, built);
      cards.push({ tag: 'div', key: 'card', id, style: '', content: built?.element, setUp: setUpCardField });
    } else texts.push({ tag: 'div', key: 'text', id, classes: 'ellipsis', style: '', content: value });
  }
  dropStaleCards(button, cards);
  const parts = texts.concat(cards);
  for (const part of parts) part.style = fieldStyleText(button, entry, part.id as string);
  return parts;
}
