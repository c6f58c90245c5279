// The button in Home Assistant's YAML editors that puts a forge around the config.
import { offerInYamlEditors, type EditedKind } from '../ha/forge/yaml-editors';
import type { PlainMap } from '../input/values';
import { t } from '../words';

const TYPE = 'custom:uix-forge';

/** Home Assistant reads these on the outermost card. */
const LAYOUT_KEYS = ['visibility', 'grid_options', 'layout_options', 'view_layout', 'disabled'];

/** An anvil. */
const ICON = 'M2 6H8V5H21V9L17 11V15L20 17V19H8V17L11 15V11H8C5 11 3 9 2 6Z';

export function wrapInForge(config: PlainMap, mold: EditedKind): PlainMap {
  const entries = Object.entries(config);
  const staysOutside = (key: string) => LAYOUT_KEYS.includes(key) && (mold === 'card' || mold === 'badge');
  return {
    type: TYPE,
    forge: { mold },
    element: Object.fromEntries(entries.filter(([key]) => !staysOutside(key))),
    ...Object.fromEntries(entries.filter(([key]) => staysOutside(key))),
  };
}

export function offerWrapping(): void {
  offerInYamlEditors({
    id: 'uix-forge-wrap-btn',
    label: () => t('Wrap in a forge, to use templates anywhere'),
    icon: ICON,
    appliesTo: (config) => config.type !== TYPE,
    change: wrapInForge,
  });
}
