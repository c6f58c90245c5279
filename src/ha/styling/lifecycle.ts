import { defineElement } from '../core/define';
import type { Base } from '../core/tree';

/** The part of a Lit controller that styles use. */
export interface Follower {
  hostConnected(): void;
  hostDisconnected(): void;
  hostUpdated(): void;
}

/** What an element has if it is built with Lit. */
interface LitFields {
  renderOptions?: { renderBefore?: Node | null };
  renderRoot?: Node;
  addController?(controller: Follower): void;
}

/**
 * Whether a style goes before the element's content, as it does with UIX. Lit clears all that follows its own content,
 * unless it was told what to render before. UIX therefore goes first where Lit has looked for such a node and found
 * none. In a card that makes its own render root Lit never looks, and the style goes last.
 */
export function keepsFirstPlaceFree(owner: Base & LitFields): boolean {
  const before = owner.renderOptions?.renderBefore;
  // Without adopted sheets Lit finds its own styles there. They win ties all the same, as in other browsers.
  return before === null || (before instanceof HTMLStyleElement && !document.adoptedStyleSheets);
}

export function hide(element: HTMLElement): void {
  element.slot = 'none';
  element.style.display = 'none';
}

/** Whether an element without a shadow root has shown that it needs none. */
export const drawsInLightDom = (element: Element & LitFields): boolean =>
  !element.localName.includes('-') ||
  element.renderRoot === element ||
  [...element.childNodes].some((child) => !(child instanceof Anchor));

/** Tells when an element that takes no controllers comes and goes, by going with it. */
class Anchor extends HTMLElement {
  host?: HTMLElement;
  follower?: Follower;

  connectedCallback(): void {
    this.follower?.hostConnected();
  }

  disconnectedCallback(): void {
    // The host may have rewritten its content.
    queueMicrotask(() => {
      if (!this.parentNode) this.host?.append(this);
    });
    this.follower?.hostDisconnected();
  }
}

/** Keeps the follower told for the rest of the element's life, starting now if it is connected. */
export function follow(host: HTMLElement & LitFields, follower: Follower): void {
  const tag = host.localName;
  if (host.addController) return host.addController(follower);
  if (tag.includes('-') && !host.shadowRoot && !customElements.get(tag)) {
    void customElements.whenDefined(tag).then(() => {
      customElements.upgrade(host);
      follow(host, follower);
    });
    return;
  }
  defineElement('bobbin-anchor', Anchor);
  const anchor = Object.assign(new Anchor(), { host, follower });
  hide(anchor);
  host.append(anchor);
}
