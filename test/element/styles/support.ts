import { html, LitElement, type CSSResultGroup } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { afterEach } from 'vitest';
import type { StyleTarget } from '../../../src/ha/styling/style-target';
import { styleTarget } from '../../../src/styles/styling';

export const RED = 'rgb(255, 0, 0)';
export const BLUE = 'rgb(0, 0, 255)';
export const BLACK = 'rgb(0, 0, 0)';

/** Shows its `content` attribute in its shadow root. */
export class Box extends LitElement {
  static override properties = { content: {}, item: {} };
  declare content: string;
  declare item: unknown;

  override render() {
    return html`${unsafeHTML(this.content)}`;
  }
}

export function defineBox(tag: string, styles?: CSSResultGroup): void {
  customElements.define(
    tag,
    class extends Box {
      static override styles = styles ?? [];
    },
  );
}
defineBox('test-box');

/** Lets renders and observers run, with no frame or timer between. */
export async function settle(): Promise<void> {
  for (let turn = 0; turn < 50; turn++) await Promise.resolve();
}

const stage = document.body.appendChild(document.createElement('main'));
afterEach(() => stage.replaceChildren());

export async function styled(content: string, block: unknown, rest: Partial<StyleTarget> = {}, tag = 'test-box') {
  const element = Object.assign(document.createElement(tag) as Box, { content });
  styleTarget({ element, type: 'card', block, ...rest });
  stage.append(element);
  await settle();
  return element;
}

/** Each selector looks in the shadow root of what the one before it found. */
export const inside = (host: Element, ...selectors: string[]) =>
  selectors.reduce((outer, selector) => outer.shadowRoot!.querySelector(selector)!, host) as Box;

/** A card's own code sees only the sheets that it set. */
export const sheetsOf = (host: Element): CSSStyleSheet[] =>
  Reflect.get(ShadowRoot.prototype, 'adoptedStyleSheets', host.shadowRoot);

export const colorOf = (host: Element, ...selectors: string[]) => getComputedStyle(inside(host, ...selectors)).color;

export const box = (content: string, attributes = '') =>
  `<test-box ${attributes} content="${content.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"></test-box>`;
