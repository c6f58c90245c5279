// The cards that have a starter look.
import type { Suggestion } from '../../button/editor/template-tools';
import { domainOf } from '../../ha/core/entity-state';
import type { HomeAssistant } from '../../ha/core/types';
import { isSectionsView } from '../../ha/dashboard/card-place';
import { sameTree } from '../../input/tree';
import type { PlainMap } from '../../input/values';
import { t } from '../../words';
import { BUTTON_TYPE } from '../templates/model/definitions';
import { LOOKS } from './starters';
import { light } from './starters/light';
import type { Look } from './starters/look';

const fits = ({ domains }: Look, entityId: string) => !domains.length || domains.includes(domainOf(entityId));

/** The wanted entity if the look can show it, or else the one in this home that is most like the look's sample. */
export function entityFor(look: Look, hass: HomeAssistant, wanted?: unknown): string | undefined {
  if (typeof wanted === 'string' && wanted && fits(look, wanted)) return wanted;
  const { sample } = look;
  let best: { id?: string; score: number } = { score: -1 };
  for (const { entity_id: id, state, attributes } of Object.values(hass.states)) {
    if (!fits(look, id) || state === 'unavailable' || hass.entities[id]?.hidden) continue;
    const likenesses = [state === sample.state, ...Object.keys(sample.attributes).map((key) => key in attributes)];
    const score = likenesses.filter(Boolean).length + (domainOf(id) === domainOf(sample.entity_id) ? 10 : 0);
    if (score > best.score) best = { id, score };
  }
  return best.id;
}

export function cardWith(look: Look, entity: string | undefined): PlainMap {
  return { type: BUTTON_TYPE, template: look.name, ...(entity && { entity }), ...(isSectionsView() && look.inSection) };
}

let fromPicker: PlainMap | undefined;

export function firstCard(hass: HomeAssistant): PlainMap {
  fromPicker = cardWith(light, entityFor(light, hass));
  return fromPicker;
}

/** True once, for the card that has just come from Home Assistant's picker. Its entity is nobody's choice. */
export function takeIfFromPicker(card: PlainMap): boolean {
  const isIt = sameTree(card, fromPicker);
  if (isIt) fromPicker = undefined;
  return isIt;
}

export const suggest = (entityId: string): Suggestion[] =>
  LOOKS.filter((look) => fits(look, entityId)).map((look) => ({
    label: t(look.title),
    config: cardWith(look, entityId),
  }));
