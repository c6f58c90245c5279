import { yamlOf, type StyleTheme } from '../ha/styling/theme';
import type { Complain } from '../input/complaints';
import { LIMITS } from '../input/limits';
import { isMap } from '../input/values';
import { isJinja } from '../jinja';
import { attributesIn, splitPath } from './paths/steps';
import { countsChildren } from './sheets/counting';

/** One author's CSS for one base. */
export interface Source {
  text: string;
  isTemplate: boolean;
  where: string;
}

/** A path, and the style for what it reaches. */
export interface Branch {
  steps: string[];
  attributes: string[];
  countsChildren: boolean;
  where: string;
  tree: StyleTree;
}

/** A style as it is used: the CSS for the base, a theme's before an element's, and what lies down each path. */
export interface StyleTree {
  sources: Source[];
  paths: Map<string, Branch>;
}

/** A rule, an at-rule, a comment, or nothing at all. */
const LOOKS_LIKE_CSS = /[{@]|\/\*|^\s*$/;

function readSource(css: unknown, where: string, complain: Complain): Source | undefined {
  if (typeof css === 'string' && LOOKS_LIKE_CSS.test(css)) {
    return { text: css.replace(/^\uFEFF/, ''), isTemplate: isJinja(css), where };
  }
  complain(`${JSON.stringify(css).slice(0, 60)} is not CSS.`, 'Write rules as text: "ha-card { color: red; }".');
  return undefined;
}

function branchFor(path: string, where: string, tree: StyleTree): Branch {
  return { steps: splitPath(path), attributes: attributesIn(path), countsChildren: countsChildren(path), where, tree };
}

export function readStyle(style: unknown, where: string, complain: Complain, depth = 0): StyleTree {
  const tree: StyleTree = { sources: [], paths: new Map() };
  if (depth > LIMITS.configDepth) {
    complain(`Its paths are nested more than ${LIMITS.configDepth} deep.`, 'Flatten them.');
    return tree;
  }
  // A list, as button-card's styles have, counts as its items in turn.
  if (Array.isArray(style)) {
    return style.map((item) => readStyle(item, where, complain, depth + 1)).reduce(mergeStyles, tree);
  }
  for (const [path, value] of Object.entries(isMap(style) ? style : { '.': style })) {
    if (value === null || value === undefined || value === '') continue;
    if (path.trim() === '.') {
      const source = readSource(value, where, complain);
      if (source) tree.sources.push(source);
    } else {
      tree.paths.set(path, branchFor(path, where, readStyle(value, where, complain, depth + 1)));
    }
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
  const keysByRank = [`uix-${type}-yaml`, `card-mod-${type}-yaml`, `uix-${type}`, `card-mod-${type}`];
  const key = keysByRank.find((each) => theme.keys.has(each));
  if (!key) return undefined;
  const style = key.endsWith('-yaml') ? yamlOf(theme, key) : theme.keys.get(key);
  return readStyle(style, `Theme "${theme.name}", ${key}`, theme.complainOf(key));
}

/** What a theme says of one type of target. Read once, and shared by all of them. */
export function themeStyle(theme: StyleTheme | undefined, type: string): StyleTree | undefined {
  if (!theme) return undefined;
  const known = parsed.get(theme) ?? new Map<string, StyleTree | undefined>();
  if (!known.has(type)) {
    known.set(type, readThemeStyle(theme, type));
    parsed.set(theme, known);
  }
  return known.get(type);
}
