// The texts of CSS in a config's block, each with the paths that lead to it.
import {
  asConfig,
  refuses,
  workingBareStyle,
  type ConfigPath,
  type Owner,
  type OwnerType,
} from '../../../ha/picker/owners';
import { isMap, own, type PlainMap } from '../../../input/values';

export interface Sheet {
  /** Its place under `style:`. */
  at: ConfigPath;
  /** One for each map that it is nested in, but for `.`. */
  paths: string[];
  css: string;
}

export function itemAt(root: unknown, [key, ...rest]: ConfigPath): unknown {
  if (key === undefined) return root;
  if (Array.isArray(root)) return itemAt(root[Number(key)], rest);
  return isMap(root) ? itemAt(own(root, String(key)), rest) : undefined;
}

/** A copy with one item changed, or removed if it is undefined. */
export function withItem(root: unknown, [key, ...rest]: ConfigPath, item: unknown): unknown {
  if (key === undefined) return item;
  const child = withItem(itemAt(root, [key]), rest, item);
  if (Array.isArray(root)) {
    const list = [...root];
    list.splice(Number(key), 1, ...(child === undefined ? [] : [child]));
    return list;
  }
  const map: PlainMap = { ...(isMap(root) ? root : {}), [key]: child };
  if (child === undefined) delete map[key];
  return map;
}

export function sheetsIn(style: unknown, at: ConfigPath = [], paths: string[] = []): Sheet[] {
  if (typeof style === 'string') return [{ at, paths, css: style }];
  if (Array.isArray(style)) return style.flatMap((item, index) => sheetsIn(item, [...at, index], paths));
  return Object.entries(isMap(style) ? style : {}).flatMap(([key, value]) =>
    sheetsIn(value, [...at, key], key.trim() === '.' ? paths : [...paths, key]),
  );
}

export function withNewSheet(style: unknown, path: string, css: string): unknown {
  if (style === undefined || style === null) return path === '.' ? css : { [path]: css };
  if (Array.isArray(style)) return [...style, withNewSheet(undefined, path, css)];
  if (!isMap(style)) return path === '.' ? [style, css] : { '.': style, [path]: css };
  return path === '.'
    ? { '.': css, ...withoutKey(style, '.') }
    : { ...style, [path]: withNewSheet(own(style, path), '.', css) };
}

function withoutKey(map: PlainMap, key: string): PlainMap {
  const { [key]: _, ...rest } = map;
  return rest;
}

/** An emptied text goes, and so does what held only that. A map of `.` alone becomes its text again. */
export function withCss(style: unknown, at: ConfigPath, css: string): unknown {
  if (css !== '') return withItem(style, at, css);
  const rest = withItem(style, at, undefined);
  if (at.length === 0) return rest;
  const holderAt = at.slice(0, -1);
  const holder = itemAt(rest, holderAt);
  const keys = Object.keys(holder ?? {});
  if (keys.length === 0) return withCss(rest, holderAt, '');
  const only = keys.length === 1 ? itemAt(holder, ['.']) : undefined;
  return typeof only === 'string' ? withItem(rest, holderAt, only) : rest;
}

const blockKeyOf = ({ uix, card_mod }: PlainMap) => ((uix ?? undefined) === undefined && card_mod ? 'card_mod' : 'uix');

export function styleOf(item: unknown, type: OwnerType): unknown {
  const config = asConfig(item);
  const block = config[blockKeyOf(config)];
  return isMap(block) ? block.style : (block ?? workingBareStyle(config, type));
}

/** The config of a card, row or the like with this style, in the block that it has or else in a new `uix:`. */
export function withStyle(item: unknown, type: OwnerType, style: unknown): PlainMap {
  const config = asConfig(item);
  const key = blockKeyOf(config);
  const block = config[key];
  // A bare `style:` counts only where there is no block, so it moves into the new one.
  const rest = !block && workingBareStyle(config, type) ? withoutKey(config, 'style') : config;
  const options = isMap(block) ? block : {};
  if (style !== undefined) return { ...rest, [key]: { ...options, style } };
  const others = withoutKey(options, 'style');
  // Without its `uix:`, a `card_mod:` beside it would come to life.
  const mustStay = Object.keys(others).length > 0 || (key === 'uix' && Boolean(config.card_mod));
  return mustStay ? { ...rest, [key]: others } : withoutKey(rest, key);
}

/** The same, under the name that the card takes: older ones know only `card_mod:`. Undefined if it takes neither. */
export function withAcceptedStyle(item: unknown, owner: Owner, style: unknown): PlainMap | undefined {
  const styled = withStyle(item, owner.type, style);
  const { uix, ...rest } = styled;
  const isNewBlock = uix !== undefined && !('uix' in asConfig(item));
  if (!isNewBlock || !refuses(owner, styled) || refuses(owner, item)) return styled;
  const renamed = { ...rest, card_mod: uix };
  return refuses(owner, renamed) ? undefined : renamed;
}
