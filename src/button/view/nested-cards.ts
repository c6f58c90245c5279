// The cards that custom fields hold.
import { loadedCardHelpers } from '../../ha/dashboard/card-parts';
import { isErrorCard } from '../../ha/dashboard/error-card';
import type { CardConfig, CardElement } from '../../ha/core/types';
import { asBoolean, isMap, own } from '../../input/values';
import { problemFrom, report, type Problem } from '../../problems';
import type { Button } from '../button';
import { mapLeaves, sameTree } from '../config/tree';
import { cardName } from '../script/errors';

export interface NestedCard {
  element: CardElement;
  /** A copy of what it was last given. */
  config: CardConfig;
  /** Why a button refused this config. */
  problems: Problem[];
  /** The card around it has had a new config since. */
  fromEarlierConfig: boolean;
}

/** A card that fails on a new `hass` must not take the card around it along. */
export function giveHass(button: Button, card: CardElement): void {
  try {
    card.hass = button.hass;
  } catch (error) {
    const where = `${cardName(button)}, <${card.localName}>`;
    button.keepProblem(report(problemFrom(error, { kind: 'config', where, mend: 'Correct the nested card.' })));
  }
}

function mayReuse(button: Button, key: string, known: NestedCard, config: CardConfig): boolean {
  if (known.config.type !== config.type || isErrorCard(known.element)) return false;
  // Some cards heed only their first config, and dashboards count on getting new ones when the card around them changes.
  if (known.fromEarlierConfig && known.element.localName !== button.element.localName) return false;
  const field = own(button.config.custom_fields, key);
  return !(isMap(field) && asBoolean(field.force_recreate));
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

/** Undefined until Home Assistant's helpers have loaded. */
export function nestedCard(button: Button, key: string, config: CardConfig): NestedCard | undefined {
  const known = button.nested?.get(key);
  if (known && sameTree(known.config, config)) {
    known.fromEarlierConfig = false;
    return known;
  }
  const copy = mapLeaves(config) as CardConfig;
  const { problems } = button.library;
  const problemsBefore = problems.length;
  const reused = known && mayReuse(button, key, known, config) ? reconfigured(known, config) : undefined;
  const element = reused ?? loadedCardHelpers(() => button.redraw())?.createCardElement(config);
  if (!element) return undefined;
  element.preview = button.preview;
  giveHass(button, element);
  // A refusal is listed with the dashboard, but this one may go with the next render.
  return { element, config: copy, problems: problems.splice(problemsBefore), fromEarlierConfig: false };
}

/** A card that is not shown for now is kept as it is, to come back with its state, unless it belongs to an old config. */
export function dropStaleCards({ nested }: Button, shown: { id?: string }[]): void {
  nested?.forEach(({ fromEarlierConfig, element }, key) => {
    if ((fromEarlierConfig || isErrorCard(element)) && !shown.some(({ id }) => id === key)) nested.delete(key);
  });
}
