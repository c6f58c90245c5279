// Where a template is used, in the words of someone who looks at the dashboard.
import { mayBeTemplate } from '../../../button/config/brackets';
import { isMap, type PlainMap } from '../../../input/values';
import { referencesIn, templateAt, type Reference } from './references';

export interface CardUse {
  /** Its place in `views`. A card in a foundry, or one that is being added, has none. */
  view?: number;
  name?: string;
  entity?: string;
  /** Its `grid_options`. */
  size?: unknown;
  /** The template that the card names, if it gets the one in question only through that. */
  through?: string;
}

export interface Uses {
  cards: CardUse[];
  /** Those that build on it or nest it, directly or not. */
  templates: string[];
}

const plainText = (value: unknown) => (typeof value === 'string' && value && !mayBeTemplate(value) ? value : undefined);

function cardUse({ name, path, holder }: Reference, wanted: string): CardUse {
  const variables = isMap(holder.variables) ? holder.variables : {};
  return {
    view: path[0] === 'views' ? Number(path[1]) : undefined,
    name: plainText(holder.name) ?? plainText(variables.name),
    entity: plainText(holder.entity),
    size: holder.grid_options,
    through: name === wanted ? undefined : name,
  };
}

/** Reads the dashboard once, and gives a function that can be asked about each template. */
export function findUses(dashboard: PlainMap): (name: string) => Uses {
  const references = referencesIn(dashboard).map((found) => ({ ...found, owner: templateAt(found.path, dashboard) }));
  return (wanted) => {
    const family = new Set([wanted]);
    for (const member of family) {
      for (const { name, owner } of references) if (name === member && owner !== undefined) family.add(owner);
    }
    const cards = new Map<string, CardUse>();
    for (const reference of references) {
      if (reference.owner !== undefined || !family.has(reference.name)) continue;
      const place = JSON.stringify(reference.path);
      if (!cards.has(place) || reference.name === wanted) cards.set(place, cardUse(reference, wanted));
    }
    return { cards: [...cards.values()], templates: [...family].slice(1) };
  };
}
