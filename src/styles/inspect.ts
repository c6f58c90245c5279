// For people who write styles: what the doctor lists, and the helpers in the browser's console.
import { searchUp, walk, type Base } from '../ha/core/tree';
import type { Problem } from '../problems';
import { allStylings, stylingsOf } from './styling';

/** A theme's path is meant for only some of its targets, so one match anywhere is enough. */
export function unmatchedPaths(): Problem[] {
  const paths = new Map<string, Problem | undefined>();
  for (const { node, target } of allStylings()) {
    for (const { tree, children } of (target.element.isConnected && node?.family()) || []) {
      for (const [path, { where }] of tree?.paths ?? []) {
        const key = where + path;
        const what = `The path "${path}" matches nothing on this page.`;
        if (children.get(path)?.size !== 0) paths.set(key, undefined);
        else if (!paths.has(key)) {
          paths.set(key, {
            kind: 'path',
            where,
            what,
            mend: 'If it should, run uix_path($0) on the element in the console.',
          });
        }
      }
    }
  }
  return [...paths.values()].filter((problem) => !!problem);
}

/** The shortest selector that finds the element first in its tree. */
function selectorFor(element: Element): string {
  const { localName, id, classList, parentElement } = element;
  const own = localName + (id ? `#${CSS.escape(id)}` : classList[0] ? `.${CSS.escape(classList[0])}` : '');
  const isFirst = (selector: string) => (element.getRootNode() as ParentNode).querySelector(selector) === element;
  const position = `${localName}:nth-of-type(${[...(element.parentNode?.children ?? [])].filter((each) => each.localName === localName).indexOf(element) + 1})`;
  return [localName, own].find(isFirst) ?? (parentElement ? `${selectorFor(parentElement)}>${position}` : position);
}

/** The path from a base to the tree that holds the element. */
function pathTo(element: Element, base: Base): string {
  const { host } = element.getRootNode() as ShadowRoot;
  if (!host || element.getRootNode() === base.getRootNode()) return '';
  return host === base ? '$' : `${pathTo(host, base)} ${selectorFor(host)} $`.trim();
}

function nearestStyled(element: Element) {
  const target = searchUp(element, (around) => stylingsOf(around)[0]);
  if (!target) throw new Error('Nothing around this element can be styled. Select one, and pass $0.');
  const { element: styled, light } = target.target;
  return { ...target.target, node: target.node, base: (!light && (styled as Element).shadowRoot) || styled };
}

function uix_tree(start: Element) {
  const { element, type, variables, node, base } = nearestStyled(start);
  const possible = new Set<string>();
  walk(element as Element, (each) => each !== element && possible.add(pathTo(each, base) || '.'));
  const active = [...(node?.children ?? [])].flatMap(([path, reached]) => (reached.size ? path : []));
  return { element, type, variables, active, possible: [...possible] };
}

function uix_path(start: Element) {
  const { element, type, base } = nearestStyled(start);
  const path = (start !== element && pathTo(start, base)) || '.';
  const selector = start.shadowRoot === base ? ':host' : selectorFor(start);
  const rule = (indent: string) => `\n${indent}${JSON.stringify(path)}: |\n${indent}  ${selector} {\n${indent}  }`;
  const yaml = `uix:\n  style:${rule('    ')}\n\nuix-${type}-yaml: |${rule('  ')}`;
  console.log(yaml);
  return { path, selector, yaml };
}

export const CONSOLE_HELPERS = { uix_tree, uix_path, uix_style_path: uix_path, uix_forge_path: uix_path };
