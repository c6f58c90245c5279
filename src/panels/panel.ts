import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { integrationApi, type IntegrationApi } from '../browser/integration-api';
import { listen } from '../ha/core/events';
import { loadPanelParts } from '../ha/editors/panel-parts';
import { showToast } from '../ha/dialogs/toast';
import type { HomeAssistant, Undo } from '../ha/core/types';
import type { PlainMap } from '../input/values';
import { messageOf } from '../problems';

export const labelOf = (field: PlainMap) => field.label;
export const helperOf = (field: PlainMap) => field.helper;

export async function send(api: IntegrationApi, command: string, fields: PlainMap): Promise<void> {
  await api.hass
    ?.callWS({ type: `browser_mod/${command}`, ...fields })
    .catch((error) => showToast({ message: messageOf(error) }));
}

async function connectedApi(): Promise<IntegrationApi> {
  if (!integrationApi())
    await new Promise((resolve) => listen(window, 'browser-mod-bootstrap', resolve, { once: true }));
  const api = integrationApi() as IntegrationApi;
  if (!api.ready) await new Promise((resolve) => listen(api, 'browser-mod-ready', resolve, { once: true }));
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
  /** Counts changes that are no property of this element. */
  protected revision = 0;

  protected abstract renderCards(api: IntegrationApi): unknown;

  protected attach(api: IntegrationApi): void {
    let frame = 0;
    // Removing a thousand browsers is a thousand changes.
    const redraw = () => {
      frame ||= requestAnimationFrame(() => {
        frame = 0;
        this.revision++;
      });
    };
    for (const type of ['config-update', 'store-update', 'entities-update', 'refused'])
      this.undo.push(listen(api, `browser-mod-${type}`, redraw));
  }

  override async connectedCallback(): Promise<void> {
    super.connectedCallback();
    [this.api] = await Promise.all([connectedApi(), loadPanelParts()]);
    if (this.isConnected && !this.undo.length) this.attach(this.api);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.undo.splice(0).forEach((undo) => undo());
  }

  /** Nothing here shows a state, and states change all the time. */
  protected override shouldUpdate(changed: PropertyValues): boolean {
    return (
      changed.size !== 1 ||
      !changed.has('hass') ||
      (changed.get('hass') as HomeAssistant | undefined)?.devices !== this.hass.devices
    );
  }

  protected override render() {
    if (!this.api) return nothing;
    const { hass, narrow, heading, backPath } = this;
    return html`<hass-subpage
      .hass=${hass}
      .narrow=${narrow}
      .header=${heading}
      .mainPage=${!backPath}
      .backPath=${backPath}
    >
      <main>${this.renderCards(this.api)}</main>
    </hass-subpage>`;
  }
}

export const iconButton = (icon: string, label: string, press: () => unknown) =>
  html`<ha-icon-button .label=${label} @click=${press}><ha-icon icon="mdi:${icon}"></ha-icon></ha-icon-button>`;
