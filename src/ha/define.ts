import { report } from '../problems';

export interface CardInfo {
  type: string;
  name: string;
  description: string;
  preview?: boolean;
}

const ours = new Map<string, string | undefined>();

export function reportOldPlugin(plugin: string): void {
  report({
    kind: 'plugin',
    where: plugin,
    what: `${plugin} is still installed, and Bobbin replaces it.`,
    mend: `Remove ${plugin} (in HACS, and under Settings > Dashboards > Resources), then reload the page.`,
  });
}

/** A replaced plugin that loads after us defines the same tags. That would throw and stop it halfway. */
function forgiveSecondDefinitions(): void {
  const define = customElements.define.bind(customElements);
  customElements.define = (tag, ...rest) => {
    const plugin = ours.get(tag);
    if (plugin) reportOldPlugin(plugin);
    else define(tag, ...rest);
  };
}

/** False if the tag is taken, which means that the plugin we replace got there first. */
export function defineElement(tag: string, constructor: CustomElementConstructor, replacedPlugin?: string): boolean {
  if (customElements.get(tag)) {
    if (replacedPlugin && !ours.has(tag)) reportOldPlugin(replacedPlugin);
    return false;
  }
  customElements.define(tag, constructor);
  if (!ours.size) forgiveSecondDefinitions();
  ours.set(tag, replacedPlugin);
  return true;
}

/** Lists a card, or a badge, in Home Assistant's picker. */
export function registerCard(info: CardInfo, list: 'customCards' | 'customBadges' = 'customCards'): void {
  const entries = ((window as unknown as Record<string, CardInfo[] | undefined>)[list] ??= []);
  if (!entries.some(({ type }) => type === info.type)) entries.push(info);
}
