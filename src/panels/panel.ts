import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import type { IntegrationApi } from '../browser/integration-api';
import { listen } from '../ha/core/events';
import { whenHass } from '../ha/core/hass';
import { loadPanelParts } from '../ha/editors/panel-parts';
import type { HomeAssistant, Undo } from '../ha/core/types';
import { loadWords, t } from '../words';

const REDRAW_EVENTS = [
  'browser-mod-config-update',
  'browser-mod-store-update',
  'browser-mod-entities-update',
  'browser-mod-refused',
];

const nextEvent = (target: EventTarget, type: string) =>
  new Promise((resolve) => listen(target, type, resolve, { once: true }));

async function connectedApi(): Promise<IntegrationApi> {
  while (!window.browser_mod) await nextEvent(window, 'browser-mod-bootstrap');
  const api = window.browser_mod;
  if (!api.ready) await nextEvent(api, 'browser-mod-ready');
  return api;
}

/** The frame of both panels. It draws once the page is connected to the integration. */
export abstract class Panel extends LitElement {
  static override properties = {
    hass: { attribute: false },
    narrow: { type: Boolean },
    api: { state: true },
    revision: { state: true },
  };
  static override styles = css`
    hass-subpage {
      height: 100vh;
    }
    main {
      display: grid;
      grid-template-columns: minmax(0, 720px);
      justify-content: center;
      gap: 16px;
      padding: 16px 8px;
    }
    .row {
      display: flex;
      align-items: center;
      gap: 4px;
      min-height: 48px;
      border-top: 1px solid var(--divider-color);
    }
    .row > :first-child {
      flex: 1;
      min-width: 0;
      padding: 4px 0;
      word-break: break-word;
    }
    small,
    p {
      display: block;
      color: var(--secondary-text-color);
    }
    p {
      margin: 0 0 12px;
    }
    ha-form,
    ha-expansion-panel {
      display: block;
      margin-bottom: 8px;
    }
    ha-alert + ha-alert {
      display: block;
      margin-top: 8px;
    }
    ha-icon {
      display: flex;
    }
  `;

  declare hass: HomeAssistant;
  declare narrow?: boolean;
  declare protected api?: IntegrationApi;
  protected abstract readonly heading: string;
  protected abstract readonly backPath?: string;
  protected undo: Undo[] = [];
  protected revision = 0;

  protected abstract renderCards(api: IntegrationApi): unknown;

  /** For changes that are no property of this element. A bare `requestUpdate` could be lost in `shouldUpdate`. */
  protected redraw(): void {
    this.revision += 1;
  }

  protected attach(api: IntegrationApi): void {
    let isDue = false;
    // Removing a thousand browsers is a thousand changes.
    const redrawSoon = () => {
      if (isDue) return;
      isDue = true;
      requestAnimationFrame(() => {
        isDue = false;
        this.redraw();
      });
    };
    for (const type of REDRAW_EVENTS) this.undo.push(listen(api, type, redrawSoon));
  }

  override async connectedCallback(): Promise<void> {
    super.connectedCallback();
    const [api] = await Promise.all([connectedApi(), loadPanelParts(), whenHass().then(loadWords)]);
    this.api = api;
    const isAttached = this.undo.length > 0;
    if (this.isConnected && !isAttached) this.attach(api);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const undo of this.undo) undo();
    this.undo = [];
  }

  /** Nothing here shows a state, and states change all the time. */
  protected override shouldUpdate(changed: PropertyValues<this>): boolean {
    const onlyHassChanged = changed.size === 1 && changed.has('hass');
    const before = changed.get('hass');
    if (before && before.language !== this.hass.language) void loadWords().then(() => this.redraw());
    return !onlyHassChanged || before?.devices !== this.hass.devices || before.areas !== this.hass.areas;
  }

  protected override render() {
    if (!this.api) return nothing;
    const { hass, narrow, heading, backPath } = this;
    return html`<hass-subpage
      .hass=${hass}
      .narrow=${narrow}
      .header=${t(heading)}
      .mainPage=${!backPath}
      .backPath=${backPath}
    >
      <main>${this.renderCards(this.api)}</main>
    </hass-subpage>`;
  }
}
