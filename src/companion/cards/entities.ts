import type { BrowserEntities } from '../../browser/this-browser';
import { copyConfig } from '../../input/copy';
import { own } from '../../input/values';

export const PREFIX = 'browser_entities.';

/** `browser_entities.path`, also in the middle of a template. */
const REFERENCE = /\bbrowser_entities\.\w+/g;

/** Puts this browser's entity for each `browser_entities.key`, and lists the keys that have none. */
export function resolveEntities<Config>(
  config: Config,
  entities: BrowserEntities,
): { config: Config; missing: string[] } {
  const missing: string[] = [];
  const resolve = (reference: string) => {
    const key = reference.slice(PREFIX.length);
    const entity = own(entities, key);
    if (entity?.enabled && entity.entity_id) return entity.entity_id;
    missing.push(key);
    return reference;
  };
  return {
    config: copyConfig(config, 'A browser card', (text) => text.replace(REFERENCE, resolve)),
    missing,
  };
}
