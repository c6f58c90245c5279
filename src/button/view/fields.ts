// The option `custom_fields`.
import { listen } from '../../ha/core/events';
import type { CardConfig } from '../../ha/core/types';
import { hasOwn, own } from '../../input/values';
import { mayBeScript } from '../config/brackets';
import type { Look } from '../config/options';
import { isCardField } from '../config/options/parts';
import { copyTree } from '../../input/tree';
import { keepInputInside } from '../gestures/listeners';
import type { Values } from '../templates/values';
import type { Part } from './dom/part';
import type { ViewHost } from './host';
import { fieldStyleText } from './inline-styles';

type FieldPart = Part & { id: string };

export function hasNestedCards({ custom_fields: fields }: Look): boolean {
  for (const key in fields) if (isCardField(fields[key])) return true;
  return false;
}

function setUpCardField(field: HTMLElement, card: ViewHost): void {
  keepInputInside(field, card);
  listen(field, 'll-rebuild', (event) => {
    event.stopPropagation();
    card.nested.rebuild(field.id);
  });
}

/** The script of a field that a state entry overrides may be there for what it does. It may also fail in that state. */
function runForEffects(field: unknown, values: Values): void {
  try {
    if (mayBeScript(field)) values.evaluate(field);
  } catch {
    // Its result is not needed.
  }
}

/** HTML, or the config of a card. */
function valueOf(field: unknown, values: Values): unknown {
  if (!isCardField(field)) return values.html(field);
  return field.do_not_eval ? copyTree(field.card) : values.scope.handOver(field.card);
}

/** The card's fields run first, and then those of its state entry. */
function fieldValues({ custom_fields: ofCard }: Look, { custom_fields: ofEntry }: Look, values: Values) {
  const results = new Map<string, unknown>();
  for (const id in ofCard) {
    const isOverridden = ofEntry && hasOwn(ofEntry, id);
    if (isOverridden) runForEffects(ofCard[id], values);
    results.set(id, isOverridden ? undefined : valueOf(ofCard[id], values));
  }
  for (const id in ofEntry) results.set(id, valueOf(ofEntry[id], values));
  return results;
}

function cardPart(card: ViewHost, id: string, config: unknown): FieldPart {
  // Home Assistant checks the config, and shows an error card for one that is none.
  const content = card.nested.cardFor(id, config as CardConfig);
  return { tag: 'div', key: 'card', id, style: '', content, setUp: (field) => setUpCardField(field, card) };
}

/** Text fields, then card fields. */
export function fieldParts(card: ViewHost, entry: Look): Part[] {
  const { config } = card;
  const texts: FieldPart[] = [];
  const cards: FieldPart[] = [];
  if (config.custom_fields || entry.custom_fields) {
    for (const [id, value] of fieldValues(config, entry, card.values)) {
      if (value === undefined || value === null) continue;
      const written = own(entry.custom_fields, id) ?? own(config.custom_fields, id);
      if (isCardField(written)) cards.push(cardPart(card, id, value));
      else texts.push({ tag: 'div', key: 'text', id, classes: 'ellipsis', style: '', content: value });
    }
  }
  card.nested.dropStale(cards.map(({ id }) => id));
  const parts = texts.concat(cards);
  for (const part of parts) part.style = fieldStyleText(card, entry, part.id);
  return parts;
}
