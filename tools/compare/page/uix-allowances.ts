// Makes UIX do, in one cell, what Bobbin does on purpose.
import { allows } from './allowances';
import { allBelow, lineOf } from './tree';

interface StyleNode extends Element {
  type: string;
  refresh(): void;
  _style_child(path: string, ...rest: unknown[]): unknown;
}

const isStyleNode = (element: Element): element is StyleNode => element.localName === 'uix-node';

/** The frame's cell is empty, and stands for the page. */
const shownIn = (cell: Element) => (cell.shadowRoot ? cell : document.body);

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

export function followPathsAgain(cell: Element): void {
  if (!allows(cell, 'paths are followed again')) return;
  for (const node of allBelow(shownIn(cell)).filter(isStyleNode)) node.refresh();
}

/** The charts of a dialog draw a line above each child but the first, and UIX's node is the first. */
export function dropNodesOfCharts(cell: Element): void {
  if (!allows(cell, 'unstyled charts have no node')) return;
  for (const charts of allBelow(shownIn(cell)).filter(({ localName }) => localName === 'state-history-charts')) {
    const node = charts.shadowRoot?.querySelector('uix-node');
    if (!node?.textContent.trim()) node?.remove();
  }
}

export function applyIconVariables(cell: Element): void {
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
