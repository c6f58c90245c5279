import type { DashboardConfig, ViewConfig } from '../ha/core/types';
import { suggest } from '../input/suggest';
import { hasOwn, isMap } from '../input/values';
import { walk } from '../input/walk';
import type { Problem } from '../problems';

/** `cards.0.entity`, or `cards.0.entities.2`. */
const PATH_OF_ENTITY = /(?:^|\.)(?:entity|entity_id|entities|badges)(?:\.\d+)?$/;
/** `light.desk`, and not a template. */
const ENTITY_ID = /^\w+\.\w+$/;
/** What a browser's own cards and a popup card replace with an entity. */
const PLACEHOLDER = /^browser_entities\.|^more_info\.entityId$/;

interface Mention {
  id: string;
  path: string;
}

function entitiesNamedIn(view: ViewConfig): Mention[] {
  const mentions: Mention[] = [];
  // The keys by which the latest popup card says when it opens, where an entity may be made up.
  let exemptPaths: string[] = [];
  walk(view, (value, keys) => {
    const path = keys.join('.');
    if (isMap(value) && value.type === 'custom:popup-card') exemptPaths = [`${path}.entity`, `${path}.target`];
    if (typeof value !== 'string' || !PATH_OF_ENTITY.test(path)) return;
    if (exemptPaths.some((exempt) => path.startsWith(exempt))) return;
    const id = value.trim();
    if (ENTITY_ID.test(id) && !PLACEHOLDER.test(id)) mentions.push({ id, path });
  });
  return mentions;
}

/** The entities that any card of the dashboard names outright, whichever view it is on, and that do not exist. */
export function missingEntities(dashboard: DashboardConfig, states: object): Problem[] {
  return (dashboard.views ?? []).flatMap((view, index) => {
    const missing = entitiesNamedIn(view).filter(({ id }) => !hasOwn(states, id));
    return missing.map(({ id, path }) => ({
      kind: 'entity',
      where: `View "${view.title ?? view.path ?? index + 1}", ${path}`,
      what: `The entity "${id}" does not exist.`,
      mend: suggest(id, Object.keys(states), 'Correct the id, or remove it.'),
    }));
  });
}
