import type { SparkType } from '../spark';
import { attribute } from './attribute';
import { background } from './background';
import { badge } from './badge';
import { button } from './button';
import { event } from './event';
import { form } from './form';
import { grid } from './grid';
import { lock } from './lock';
import { moreInfo } from './more-info';
import { overlayIcon } from './overlay-icon';
import { search } from './search';
import { stateBadge } from './state-badge';
import { theme } from './theme';
import { tileIcon } from './tile-icon';
import { tooltip } from './tooltip';

export const SPARK_TYPES: Record<string, SparkType> = {
  attribute,
  background,
  badge,
  button,
  event,
  form,
  grid,
  lock,
  'more-info': moreInfo,
  'overlay-icon': overlayIcon,
  search,
  'state-badge': stateBadge,
  theme,
  'tile-icon': tileIcon,
  tooltip,
};

/** UIX has these too. */
export const LEFT_OUT = ['map', 'config', 'entities', 'icon', 'home-summary'];
