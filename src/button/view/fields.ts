import { loadedCardHelpers } from '../../ha/card-parts';
import { listen } from '../../ha/events';
import type { CardConfig, CardElement } from '../../ha/types';
import { own, type PlainMap } from '../../input/values';
import { keepInputInside } from '../actions/slots';
import type { Button } from '../button';
import { mapLeaves, sameTree } from '../config/tree';
import type { Look } from '../config/types';
import { fieldStyleText } from './inline-styles';
import type { Part } from './parts';

export interface NestedCard {
  element: CardElement;
  /** A copy of what it was last given. */
  config: CardConfig;
}

const cardIn = (field: unknown) => (field as PlainMap | null | undefined)?.card;

export function hasNestedCards({ custom_fields: fields }: Look): boolean {
  for (const key in fields) if (cardIn(fields[key])) return true;
  return false;
}

function reconfigured({ element }: NestedCard, config: CardConfig): CardElement | undefined {
  try {
    element.setConfig(config);
    return element;
  } catch {
    // Built anew, it becomes Home Assistant's error card, and the fault stays in its own field.
    return undefined;
  }
}

function nestedCard(button: Button, key: string, config: CardConfig): NestedCard | undefined {
  const known = button.nested?.get(key);
  if (known && sameTree(known.config, config)) return known;
  const copy = mapLeaves(config) as CardConfig;
  const reusable =
    known &&
    known.config.type === config.type &&
    !(own(button.config.custom_fields, key) as PlainMap | undefined)?.force_recreate;
  const element =
    (reusable && reconfigured(known, config)) || loadedCardHelpers(() => button.redraw())?.createCardElement(config);
  if (!element) return undefined;
  element.preview = button.preview;
  element.hass = button.hass;
  return { element, config: copy };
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

/** Text fields, then card fields. */
export function fieldParts(button: Button, entry: Look): Part[] {
  const { scope, config } = button;
  const fields = entry.custom_fields ? { ...config.custom_fields, ...entry.custom_fields } : config.custom_fields;
  const texts: Part[] = [];
  const cards: Part[] = [];
  let nested: Map<string, NestedCard> | undefined;
  for (const id in fields) {
    const field = fields[id];
    const card = cardIn(field);
    const value = card && (field as PlainMap).do_not_eval ? mapLeaves(card) : scope.evaluate(card || field);
    if (value === undefined || value === null) continue;
    const built = card ? nestedCard(button, id, value as CardConfig) : undefined;
    if (built) (nested ??= new Map()).set(id, built);
    if (card) cards.push({ tag: 'div', key: 'card', id, style: '', content: built?.element, setUp: setUpCardField });
    else texts.push({ tag: 'div', key: 'text', id, classes: 'ellipsis', style: '', content: value });
  }
  button.nested = nested;
  const parts = texts.concat(cards);
  for (const part of parts) part.style = fieldStyleText(button, entry, part.id as string);
  return parts;
}
