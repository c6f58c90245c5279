// Cards that are built in the unusual ways that other people's cards are, for styles to be tried on.
import { css, html, LitElement } from 'lit';

const OWN_CSS = 'ha-card { color: navy; padding: 16px } .name { font-size: 18px }';
const CONTENT = '<ha-card><div class="name">One</div><div>Two</div><ha-icon icon="mdi:star"></ha-icon></ha-card>';
const LATE_MS = 300;

interface Helpers {
  createCardElement(config: object): HTMLElement;
}

abstract class PlainCard extends HTMLElement {
  config?: object;

  setConfig(config: { late?: boolean }): void {
    this.config = config;
    this.style.display = 'block';
    if (config.late) setTimeout(() => this.build(), LATE_MS);
    else this.build();
  }

  protected abstract build(): void;

  protected fillRoot(): ShadowRoot {
    const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
    root.innerHTML = `<style>${OWN_CSS}</style>${CONTENT}`;
    return root;
  }
}

/** Has no shadow root. */
class LightCard extends PlainCard {
  protected build(): void {
    this.innerHTML = CONTENT;
  }
}

class RootCard extends PlainCard {
  protected build(): void {
    this.fillRoot();
  }
}

/** Assigns its sheets anew at each change of state. */
class SheetsCard extends RootCard {
  set hass(_hass: unknown) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('ha-card { border-radius: 3px }');
    if (this.shadowRoot) this.shadowRoot.adoptedStyleSheets = [sheet];
  }
}

/** Gives the shadow root of the card inside it as its own. */
class BorrowingCard extends PlainCard {
  private inner?: HTMLElement;

  override get shadowRoot(): ShadowRoot | null {
    return this.inner?.shadowRoot ?? null;
  }

  protected build(): void {
    const load: () => Promise<Helpers> = Reflect.get(window, 'loadCardHelpers');
    void load().then((helpers) => {
      this.inner = helpers.createCardElement({ type: 'custom:odd-lit' });
      this.replaceChildren(this.inner);
    });
  }
}

class LitCard extends LitElement {
  static override styles = css`
    .name {
      color: green;
    }
  `;
  config?: object;

  setConfig(config: object): void {
    this.config = config;
  }

  override render() {
    return html`<style>
        ${OWN_CSS}</style
      ><ha-card
        ><div class="name">One</div>
        <div>Two</div></ha-card
      >`;
  }
}

class OwnRootCard extends LitCard {
  override createRenderRoot(): HTMLElement | DocumentFragment {
    return this.attachShadow({ mode: 'open' });
  }
}

const CARDS = {
  light: LightCard,
  root: RootCard,
  sheets: SheetsCard,
  borrowing: BorrowingCard,
  lit: LitCard,
  'own-root': OwnRootCard,
};
for (const [name, card] of Object.entries(CARDS)) customElements.define(`odd-${name}`, card);
