import { yamlOf, type StyleTheme } from '../ha/styling/theme';
import type { Complain } from '../input/complaints';
import { LIMITS } from '../input/limits';
import { isMap } from '../input/values';
import { isJinja } from '../jinja';
import { countsChildren } from './counting';
import { attributesIn, splitPath } from './path';

/** One author's CSS for one base. */
export interface Source {
  text: string;
  isTemplate: boolean;
  where: string;
}

export interface Branch {
  steps: string[];
  attributes: string[];
  counts: boolean;
  where: string;
  tree: StyleTree;
}

/** A style as it is used: the CSS for the base, a theme's before an element's, and what lies down each path. */
export interface StyleTree {
  sources: Source[];
  paths: Map<string, Branch>;
}

export function readStyle(style: unknown, where: string, complain: Complain, depth = 0): StyleTree {
  const tree: StyleTree = { sources: [], paths: new Map() };
  if (depth > LIMITS.configDepth) {
    complain(`Its paths are nested more than ${LIMITS.configDepth} deep.`, 'Flatten them.');
    return tree;
  }
  // A list, as button-card's styles have, counts as its items in turn.
  if (Array.isArray(style)) {
    return style.reduce<StyleTree>((all, item) => mergeStyles(all, readStyle(item, where, complain, depth + 1)), tree);
  }
  for (const [path, value] of Object.entries(isMap(style) ? style : { '.': style })) {
    if (value === null || value === undefined || value === '') continue;
    if (path.trim() !== '.') {
      const branch = readStyle(value, where, complain, depth + 1);
      tree.paths.set(path, {
        steps: splitPath(path),
        attributes: attributesIn(path),
        counts: countsChildren(path),
        where,
        tree: branch,
      });
    } else if (typeof value === 'string' && /[{@]|\/\*|^\s*$/.test(value)) {
      tree.sources.push({ text: value.replace(/^\uFEFF/, ''), isTemplate: isJinja(value), where });
    } else
      complain(`${JSON.stringify(value).slice(0, 60)} is not CSS.`, 'Write rules as text: "ha-card { color: red; }".');
  }
  return tree;
}

export function mergeStyles(first: StyleTree, second: StyleTree): StyleTree {
  const paths = new Map(first.paths);
  for (const [path, branch] of second.paths) {
    const earlier = paths.get(path);
    paths.set(path, earlier ? { ...branch, tree: mergeStyles(earlier.tree, branch.tree) } : branch);
  }
  return { sources: [...first.sources, ...second.sources], paths };
}

const parsed = new WeakMap<StyleTheme, Map<string, StyleTree | undefined>>();

function readThemeStyle(theme: StyleTheme, type: string): StyleTree | undefined {
  const key = [`uix-${type}-yaml`, `card-mod-${type}-yaml`, `uix-${type}`, `card-mod-${type}`].find((each) =>
    theme.keys.has(each),
  );
  if (!key) return undefined;
  const style = key.endsWith('-yaml') ? yamlOf(theme, key) : theme.keys.get(key);
  return readStyle(style, `Theme "${theme.name}", ${key}`, theme.complainOf(key));
}

/** What a theme says of one type of target. Read once, and shared by all of them. */
export function themeStyle(theme: StyleTheme | undefined, type: string): StyleTree | undefined {
  if (!theme) return undefined;
  const known = parsed.get(theme) ?? new Map<string, StyleTree | undefined>();
  if (!known.has(type)) parsed.set(theme, known.set(type, readThemeStyle(theme, type)));
  return known.get(type);
}
