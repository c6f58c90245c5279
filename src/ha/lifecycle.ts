import { defineElement } from './define';
import type { Base } from './tree';

/** The part of a Lit controller that styles use. */
export interface Follower {
  hostConnected(): void;
  hostDisconnected(): void;
  hostUpdated(): void;
}

interface MaybeLit extends HTMLElement {
  addController?(controller: Follower): void;
}

/** Lit clears all that follows its own content, so what we add to its elements goes first. */
export const rendersWithLit = (base: Base): boolean => 'renderOptions' in base;

export function hide(element: HTMLElement): void {
  element.slot = 'none';
  element.style.display = 'none';
}

/** Tells when an element that takes no controllers comes and goes, by going with it. */
class Anchor extends HTMLElement {
  host?: HTMLElement;
  follower?: Follower;

  connectedCallback(): void {
    this.follower?.hostConnected();
  }

  disconnectedCallback(): void {
    // The host may have rewritten its content.
    queueMicrotask(() => this.parentNode || this.host?.append(this));
    this.follower?.hostDisconnected();
  }
}

/** Keeps the follower told for the rest of the element's life, starting now if it is connected. */
export function follow(host: MaybeLit, follower: Follower): void {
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
