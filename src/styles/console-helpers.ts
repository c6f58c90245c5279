// `uix_tree($0)` and `uix_path($0)`, for people who write styles with the browser's console open.
import { hostAround, hostOf, searchUp, walk, type Base } from '../ha/core/tree';
import { stylingsOf } from './styling';

function idOrClass({ id, classList }: Element): string {
  if (id) return `#${CSS.escape(id)}`;
  return classList[0] ? `.${CSS.escape(classList[0])}` : '';
}

function selectorByPosition(element: Element): string {
  const { localName, parentNode, parentElement } = element;
  const ofItsKind = [...(parentNode?.children ?? [])].filter((sibling) => sibling.localName === localName);
  const position = `${localName}:nth-of-type(${ofItsKind.indexOf(element) + 1})`;
  return parentElement ? `${selectorFor(parentElement)}>${position}` : position;
}

/** The shortest selector that finds the element first in its tree. */
function selectorFor(element: Element): string {
  const tree = element.getRootNode() as ParentNode;
  const simple = [element.localName, element.localName + idOrClass(element)];
  return simple.find((selector) => tree.querySelector(selector) === element) ?? selectorByPosition(element);
}

/** The path from a base to the tree that holds the element. */
function pathTo(element: Element, base: Base): string {
  const host = hostAround(element);
  if (!host || element.getRootNode() === base.getRootNode()) return '';
  return host === base ? '$' : `${pathTo(host, base)} ${selectorFor(host)} $`.trim();
}

function nearestStyled(start: Element) {
  const styling = searchUp(start, (around) => stylingsOf(around)[0]);
  if (!styling) throw new Error('Nothing around this element can be styled. Select one, and pass $0.');
  const { type, variables, light } = styling.target;
  const element = hostOf(styling.target.element);
  const base = light ? element : (element.shadowRoot ?? element);
  return { element, type, variables, base, node: styling.node };
}

/** The target around an element, the paths that match in it, and those that could. */
function describeTree(start: Element) {
  const { element, type, variables, node, base } = nearestStyled(start);
  const possible = new Set<string>();
  walk(element, (below) => {
    if (below !== element) possible.add(pathTo(below, base) || '.');
  });
  const active = [...(node?.children ?? [])].filter(([, reached]) => reached.size > 0).map(([path]) => path);
  return { element, type, variables, active, possible: [...possible] };
}

/** Prints the YAML that styles an element, for a card and for a theme. */
function printPath(start: Element) {
  const { element, type, base } = nearestStyled(start);
  const path = start === element ? '.' : pathTo(start, base) || '.';
  const selector = start.shadowRoot === base ? ':host' : selectorFor(start);
  const rule = [`${JSON.stringify(path)}: |`, `  ${selector} {`, '  }'];
  const forCard = ['uix:', '  style:', ...rule.map((line) => `    ${line}`)];
  const forTheme = [`uix-${type}-yaml: |`, ...rule.map((line) => `  ${line}`)];
  const yaml = [...forCard, '', ...forTheme].join('\n');
  console.log(yaml);
  return { path, selector, yaml };
}

export const CONSOLE_HELPERS = {
  uix_tree: describeTree,
  uix_path: printPath,
  uix_style_path: printPath,
  uix_forge_path: printPath,
};
