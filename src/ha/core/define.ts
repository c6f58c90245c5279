import { report } from '../../problems';
import type { HomeAssistant } from './types';
import { wrapMethod } from './wrap-method';

export interface CardInfo {
  type: string;
  name: string;
  description: string;
  preview?: boolean;
  /** Cards to offer under "By entity". */
  getEntitySuggestion?(hass: HomeAssistant, entityId: string): { label: string; config: object }[];
}

export type PickerList = 'customCards' | 'customBadges';

/** The tags that we have defined, each with the plugin whose element it replaces, if any. */
const ours = new Map<string, string | undefined>();
/** Fires an event named after each tag that gets defined. */
let definitions: EventTarget | undefined;

export function reportOldPlugin(plugin: string): void {
  report({
    kind: 'plugin',
    where: plugin,
    what: `${plugin} is still installed, and Bobbin replaces it.`,
    mend: `Remove ${plugin} (in HACS, and under Settings > Dashboards > Resources), then reload the page.`,
  });
}

function watchDefinitions(): void {
  if (definitions) return;
  definitions = new EventTarget();
  wrapMethod(
    customElements,
    'define',
    (define) =>
      function (this: CustomElementRegistry, tag, ...rest) {
        // A card's scoped registry has tags of its own.
        if (this !== customElements) return define.call(this, tag, ...rest);
        // A replaced plugin that loads after us defines the same tags. That would throw and stop it halfway.
        const plugin = ours.get(tag);
        if (plugin) return reportOldPlugin(plugin);
        define.call(this, tag, ...rest);
        definitions?.dispatchEvent(new Event(tag));
      },
  );
}

/**
 * Runs now if the element is defined, and else as it is being defined, so that no render is missed. `late` says that
 * the definition went past us, and that the elements which were waiting for it have rendered.
 */
export function onDefined(
  tag: string,
  callback: (constructor: CustomElementConstructor, late?: boolean) => void,
): void {
  let done = false;
  const run = (late?: boolean) => {
    const constructor = customElements.get(tag);
    if (done || !constructor) return;
    done = true;
    callback(constructor, late);
  };
  run();
  if (done) return;
  watchDefinitions();
  definitions?.addEventListener(tag, () => run(), { once: true });
  void customElements.whenDefined(tag).then(() => run(true));
}

/** False if the tag is taken, which means that the plugin we replace got there first. */
export function defineElement(tag: string, constructor: CustomElementConstructor, replacedPlugin?: string): boolean {
  if (customElements.get(tag)) {
    if (replacedPlugin && !ours.has(tag)) reportOldPlugin(replacedPlugin);
    return false;
  }
  customElements.define(tag, constructor);
  watchDefinitions();
  ours.set(tag, replacedPlugin);
  return true;
}

/** Lists a card, or a badge, in Home Assistant's picker. */
export function registerCard(info: CardInfo, list: PickerList = 'customCards'): void {
  const page: Window & Partial<Record<PickerList, CardInfo[]>> = window;
  const entries = page[list] ?? [];
  page[list] = entries;
  if (!entries.some(({ type }) => type === info.type)) entries.push(info);
}
