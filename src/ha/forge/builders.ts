import type { Builder } from './built';
import { FEATURE } from './feature';
import { FOOTER } from './footer';
import { PICTURE_ELEMENT } from './picture-element';
import { ROW } from './row';
import { SECTION } from './section';
import { BADGE, CARD } from './wrapped';

export const BUILDERS = {
  card: CARD,
  badge: BADGE,
  row: ROW,
  section: SECTION,
  'picture-element': PICTURE_ELEMENT,
  footer: FOOTER,
  'card-feature': FEATURE,
} satisfies Record<string, Builder>;

export type BuiltKind = keyof typeof BUILDERS;
