// Home Assistant's visual editors refuse a config with keys that they do not know, such as `uix`.
import { asList, isMap, type PlainMap } from '../../input/values';
import { hookMethod } from '../core/hooks';
import { bareStyleOf, isCustom, select, type Config, type Host } from '../styling/style-target';

interface ConfigEditor {
  setConfig(config: Config): unknown;
  _config?: Config;
  _configEntities?: unknown[];
}

interface ElementEditor {
  value?: Config;
  _configElement?: ConfigEditor;
}

const tolerant = new WeakSet<ConfigEditor>();

/** In another author's card or row, `style` may be an option of its own, which its editor must be able to clear. */
const hasBareStyle = (config: Config) => !isCustom(config) && bareStyleOf(config);

function blocksIn(config: unknown): PlainMap {
  const isBlock = ([key]: [string, unknown]) =>
    key === 'uix' || key === 'card_mod' || (key === 'style' && hasBareStyle(config as Config));
  return isMap(config) ? Object.fromEntries(Object.entries(config).filter(isBlock)) : {};
}

function without(config: unknown): unknown {
  if (!isMap(config)) return config;
  const rest = { ...config };
  for (const key in blocksIn(config)) delete rest[key];
  return rest;
}

/** An editor that refuses the config checks a copy without blocks. They go back in before it renders. */
function makeTolerant(editor: ConfigEditor | undefined): void {
  if (!editor?.setConfig || tolerant.has(editor)) return;
  tolerant.add(editor);
  const setConfig = editor.setConfig.bind(editor);
  editor.setConfig = (config) => {
    try {
      return setConfig(config);
    } catch {
      const copy = without(config) as Config;
      const lists = Object.keys(copy).filter((key) => Array.isArray(copy[key]));
      for (const key of lists) copy[key] = (copy[key] as unknown[]).map(without);
      setConfig(copy);
      // On its items, a block follows them as they are moved. An editor may have made its own copies.
      for (const key of lists) {
        for (const items of [copy[key], editor._config?.[key], key === 'entities' && editor._configEntities]) {
          asList(items).forEach((item, at) => isMap(item) && Object.assign(item, blocksIn(asList(config[key])[at])));
        }
      }
    }
  };
}

/** Shows in the edit dialog that the config has styles, which the visual editor does not. */
function showBrush(dialog: Host): void {
  const [button] = select(dialog, 'ha-button[slot=secondaryAction]');
  const brush = button?.querySelector('.uix-brush');
  const styled = /"(uix|card_mod)":/.test(JSON.stringify(dialog._cardConfig ?? dialog._badgeConfig));
  if (!styled) brush?.remove();
  else if (!brush) button?.insertAdjacentHTML('beforeend', '<ha-icon class="uix-brush" slot="end" icon="mdi:brush">');
}

export function keepBlocksInEditors(): void {
  for (const kind of ['card', 'row', 'badge', 'heading-badge', 'card-feature', 'picture-element', 'form']) {
    const tag = `hui-${kind}-element-editor`;
    hookMethod<ElementEditor>(tag, 'loadConfigElement', {
      // Home Assistant awaits the same promise after us, and deals with its failure.
      after: (host, loading) =>
        void (loading as Promise<void>).then(() => makeTolerant(host._configElement)).catch(() => undefined),
    });
    hookMethod<ElementEditor, [CustomEvent<{ config: unknown }>]>(tag, '_handleUIConfigChanged', {
      before: ({ value }, { detail }) => {
        const blocks = blocksIn(value);
        const changed = detail.config;
        if (isMap(changed) && Object.keys(blocks).some((key) => !(key in changed)))
          detail.config = { ...changed, ...blocks };
      },
    });
  }
  for (const kind of ['card', 'badge']) hookMethod(`hui-dialog-edit-${kind}`, 'update', { after: showBrush });
}
