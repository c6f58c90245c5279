import type { DashboardConfig } from '../ha/core/types';
import { suggest } from '../input/suggest';
import { hasOwn } from '../input/values';
import { walk } from '../input/walk';
import type { Problem } from '../problems';

const ENTITY_KEY = /(^|\.)(entity|entity_id|entities|badges)(\.\d+)?$/;

/** The entities that any card of the dashboard names outright, whichever view it is on, and that do not exist. */
export function missingEntities(dashboard: DashboardConfig, states: object): Problem[] {
  const problems: Problem[] = [];
  dashboard.views?.forEach((view, index) => {
    // A popup card may stand in for an entity that is made up.
    let popupCard: string | undefined;
    walk(view, (value, keys) => {
      const path = keys.join('.');
      if ((value as { type?: string } | null)?.type === 'custom:popup-card') popupCard = path;
      if (typeof value !== 'string' || !ENTITY_KEY.test(path)) return;
      if (['entity', 'target'].some((key) => path.startsWith(`${popupCard}.${key}`))) return;
      const id = value.trim();
      if (!/^\w+\.\w+$/.test(id) || id.startsWith('browser_entities.') || hasOwn(states, id)) return;
      problems.push({
        kind: 'entity',
        where: `View "${view.title ?? view.path ?? index + 1}", ${path}`,
        what: `The entity "${id}" does not exist.`,
        mend: suggest(id, Object.keys(states), 'Correct the id, or remove it.'),
      });
    });
  });
  return problems;
}
