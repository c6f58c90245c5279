// One card's style, as the lines of a theme that give it to every card of that type.
import { dump } from 'js-yaml';
import type { OwnerType } from '../../../ha/picker/owners';
import { typeClass, type Config } from '../../../ha/styling/style-target';
import { jinjaOf } from './conditions';
import { readRules } from './rules';
import { sheetsIn, withItem } from './sheets';

const EACH_ENTITY = "config.entity | default('')";

/** A condition on this card's entity becomes one on each card's own. */
function forEachEntity(css: string, entity: string | undefined): string {
  const declarations = (readRules(css) ?? []).flatMap((rule) => rule.declarations);
  return declarations.reduceRight((text, { condition, start }) => {
    if (!condition || condition.entity !== entity) return text;
    return text.slice(0, start) + text.slice(start).replace(jinjaOf(condition), () => jinjaOf(condition, EACH_ENTITY));
  }, css);
}

const toYaml = (value: unknown) => dump(value, { lineWidth: -1 });

export function themeText(style: unknown, type: OwnerType, config: Config): string {
  const general = sheetsIn(style).reduce(
    (whole, { at, css }) => withItem(whole, at, forEachEntity(css, config.entity)),
    style,
  );
  // Glance entities have no types, and a row without one has this class.
  const filter = type === 'glance' ? '&div' : `&.${typeClass(config.type ?? 'entity')}`;
  return toYaml({ [`uix-${type}-yaml`]: toYaml({ [filter]: general }) });
}
