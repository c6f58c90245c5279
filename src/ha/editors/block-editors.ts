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
  if (!isMap(config)) return {};
  const isBlock = (key: string) => key === 'uix' || key === 'card_mod' || (key === 'style' && hasBareStyle(config));
  return Object.fromEntries(Object.entries(config).filter(([key]) => isBlock(key)));
}

function withoutOwnBlocks(config: Config): Config {
  const rest = { ...config };
  for (const key of Object.keys(blocksIn(config))) delete rest[key];
  return rest;
}

/** A copy without the blocks of the card, or those of the items in its lists, such as rows. */
function withoutBlocks(config: Config): Config {
  const copy = withoutOwnBlocks(config);
  for (const [key, value] of Object.entries(copy)) {
    if (Array.isArray(value)) copy[key] = value.map((item) => (isMap(item) ? withoutOwnBlocks(item) : item));
  }
  return copy;
}

function copyItemBlocks(originals: unknown[], items: unknown): void {
  asList(items).forEach((item, index) => {
    if (isMap(item)) Object.assign(item, blocksIn(originals[index]));
  });
}

/** With its block back on it, an item keeps that as it is moved. An editor may have made its own copies of a list. */
function restoreItemBlocks(editor: ConfigEditor, original: Config, copy: Config): void {
  for (const [key, originals] of Object.entries(original)) {
    if (!Array.isArray(originals) || !(key in copy)) continue;
    copyItemBlocks(originals, copy[key]);
    copyItemBlocks(originals, editor._config?.[key]);
    if (key === 'entities') copyItemBlocks(originals, editor._configEntities);
  }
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
      const copy = withoutBlocks(config);
      setConfig(copy);
      restoreItemBlocks(editor, config, copy);
      return undefined;
    }
  };
}

function makeTolerantOnceLoaded(host: ElementEditor, loading: unknown): void {
  // Home Assistant awaits the same promise after us, and deals with its failure.
  Promise.resolve(loading)
    .then(() => makeTolerant(host._configElement))
    .catch(() => undefined);
}

/** The visual editor hands back a config without the blocks that it never saw. */
function keepOwnBlocks({ value }: ElementEditor, { detail }: CustomEvent<{ config: unknown }>): void {
  const changed = detail.config;
  if (!isMap(changed)) return;
  const blocks = blocksIn(value);
  const hasLostOne = Object.keys(blocks).some((key) => !(key in changed));
  if (hasLostOne) detail.config = { ...changed, ...blocks };
}

/** Shows in the edit dialog that the config has styles, which the visual editor does not. */
function showBrush(dialog: Host): void {
  const [button] = select(dialog, 'ha-button[slot=secondaryAction]');
  const brush = button?.querySelector('.uix-brush');
  const styled = /"(?:uix|card_mod)":/.test(JSON.stringify(dialog._cardConfig ?? dialog._badgeConfig));
  if (!styled) brush?.remove();
  else if (!brush) button?.insertAdjacentHTML('beforeend', '<ha-icon class="uix-brush" slot="end" icon="mdi:brush">');
}

export function keepBlocksInEditors(): void {
  for (const kind of ['card', 'row', 'badge', 'heading-badge', 'card-feature', 'picture-element', 'form']) {
    const tag = `hui-${kind}-element-editor`;
    hookMethod(tag, 'loadConfigElement', { after: makeTolerantOnceLoaded });
    hookMethod(tag, '_handleUIConfigChanged', { before: keepOwnBlocks });
  }
  for (const kind of ['card', 'badge']) hookMethod(`hui-dialog-edit-${kind}`, 'update', { after: showBrush });
}
