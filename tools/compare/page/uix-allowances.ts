// Makes UIX do, in one cell, what Bobbin does on purpose.
import { allows } from './allowances';
import { allBelow, lineOf } from './tree';

interface StyleNode extends Element {
  type: string;
  styles: unknown;
  /** The node whose path led here. */
  uix_parent?: StyleNode;
  /** For each path, the nodes that it leads to. It stays pending while UIX looks for them. */
  uix_children: Record<string, Promise<Promise<StyleNode>[] | undefined>>;
  refresh(): void;
  _style_child(path: string, ...rest: unknown[]): unknown;
}

const isStyleNode = (element: Element): element is StyleNode => element.localName === 'uix-node';

/** The frame's cell is empty, and stands for the page. */
const shownIn = (cell: Element) => (cell.shadowRoot ? cell : document.body);

const nodesIn = (cell: Element) => allBelow(shownIn(cell)).filter(isStyleNode);

const ICONS = 'ha-state-icon, ha-icon';
const numbers = new WeakMap<StyleNode, number>();
let nodeCount = 0;

/** UIX keeps one node for each element and type of style. With a type for each path, none replaces another. */
export function keepStylesApart(): void {
  const { prototype } = customElements.get('uix-node') ?? {};
  const follow: StyleNode['_style_child'] | undefined = prototype?._style_child;
  if (!follow) return;
  prototype._style_child = function (this: StyleNode, path: string, ...rest: unknown[]) {
    const isRetry = rest.length > 1;
    if (isRetry || !lineOf(this).some((element) => allows(element, 'two styles share an element')))
      return follow.call(this, path, ...rest);
    if (!numbers.has(this)) numbers.set(this, nodeCount++);
    const type = `${this.type} ${numbers.get(this)} ${path}`;
    const disguised = new Proxy(this, {
      get(node, key) {
        const value = key === 'type' ? type : Reflect.get(node, key);
        return typeof value === 'function' && key !== '_style_child' ? value.bind(node) : value;
      },
    });
    return follow.call(disguised, path, ...rest);
  };
}

function followPathsAgain(cell: Element): void {
  if (!allows(cell, 'paths are followed again') && !allows(cell, 'styles go with their paths')) return;
  for (const node of nodesIn(cell)) node.refresh();
}

/** For each cell, the nodes that a path still led to when they were last followed. */
const reachedNodes = new WeakMap<Element, Set<StyleNode>>();

async function noteReached(found: StyleNode['uix_children'][string], reached: Set<StyleNode>): Promise<void> {
  for (const node of (await found) ?? []) reached.add(await node);
}

function findReachedNodes(cell: Element): void {
  if (!allows(cell, 'styles go with their paths')) return;
  const reached = new Set<StyleNode>();
  reachedNodes.set(cell, reached);
  for (const node of nodesIn(cell)) {
    for (const found of Object.values(node.uix_children)) void noteReached(found, reached);
  }
}

function emptyUnreachedNodes(cell: Element): void {
  const reached = reachedNodes.get(cell);
  if (!reached) return;
  for (const node of nodesIn(cell)) {
    if (node.uix_parent && !reached.has(node)) node.styles = '';
  }
}

interface RowConfig {
  card_mod?: { style?: unknown };
  style?: unknown;
}

const waitingRows = new WeakMap<Element, RowConfig>();

/** fold-entity-row asks card-mod to style each of its rows, and under UIX waits for it for good. */
export function noteFoldedRows(): void {
  const { prototype } = customElements.get('fold-entity-row') ?? {};
  const applyStyle = prototype?.applyStyle;
  if (!applyStyle || customElements.get('card-mod')) return;
  prototype.applyStyle = function (row: Element, config: RowConfig, ...rest: unknown[]) {
    waitingRows.set(row, config);
    return applyStyle.call(this, row, config, ...rest);
  };
}

function styleFoldedRows(cell: Element): void {
  const plugin = customElements.get('uix-node');
  if (!plugin || !allows(cell, 'folded rows are styled')) return;
  for (const row of allBelow(cell)) {
    const config = waitingRows.get(row);
    if (!config) continue;
    waitingRows.delete(row);
    const style = config.card_mod ? config.card_mod.style : config.style;
    Reflect.get(plugin, 'applyToElement')(row, 'row', style, { config });
  }
}

const NO_BACKDROP = document.createElement('style');
NO_BACKDROP.textContent = `partial-panel-resolver::before { display: none !important }
  ha-panel-lovelace { --lovelace-background: none }`;

/** Rules in such a variable come from the theme's key of the same name, and are no background. */
function hasBackground(drawer: Element): boolean {
  const style = getComputedStyle(drawer);
  return ['', '-image', '-image-entity', '-video', '-camera-entity']
    .map((suffix) => style.getPropertyValue(`--uix-view-background${suffix}`).trim())
    .some((value) => value && !value.includes('{'));
}

/** The page outlives the scene, so a frame without the allowance gets its backdrop back. */
function clearBackdrop(cell: Element): void {
  if (shownIn(cell) !== document.body) return;
  NO_BACKDROP.remove();
  if (!allows(cell, 'the backdrop is cleared')) return;
  const drawer = allBelow(document.body).find(({ localName }) => localName === 'ha-drawer');
  if (drawer && hasBackground(drawer)) drawer.before(NO_BACKDROP);
}

/** The charts of a dialog draw a line above each child but the first, and UIX's node is the first. */
function dropNodesOfCharts(cell: Element): void {
  if (!allows(cell, 'unstyled charts have no node')) return;
  for (const charts of allBelow(shownIn(cell)).filter(({ localName }) => localName === 'state-history-charts')) {
    const node = charts.shadowRoot?.querySelector('uix-node');
    if (!node?.textContent.trim()) node?.remove();
  }
}

function applyIconVariables(cell: Element): void {
  if (!allows(cell, 'icon variables work anywhere')) return;
  for (const icon of allBelow(shownIn(cell))) {
    if (!(icon instanceof HTMLElement) || !icon.matches(`${ICONS}, ha-svg-icon`)) continue;
    const style = getComputedStyle(icon);
    const read = (name: string) =>
      (style.getPropertyValue(`--uix-${name}`) || style.getPropertyValue(`--card-mod-${name}`)).trim();
    if (read('icon') && icon.matches(ICONS)) Object.assign(icon, { icon: read('icon') });
    if (read('icon-color')) icon.style.color = read('icon-color');
  }
}

/** What is done before each look, in rounds: each gives UIX time to finish before the next. */
export const ROUNDS = [
  [styleFoldedRows, followPathsAgain],
  [applyIconVariables, findReachedNodes],
  [emptyUnreachedNodes, dropNodesOfCharts, clearBackdrop],
];
