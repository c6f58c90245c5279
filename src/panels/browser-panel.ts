import { html, nothing } from 'lit';
import type { IntegrationApi } from '../browser/integration-api';
import { helperOf, labelOf, Panel } from './panel';

const toggle = (name: string, label: string, helper: string, disabled: boolean) => ({
  name,
  label,
  helper,
  disabled,
  selector: { boolean: null },
});

/** `/browser-mod`: this browser, for any user. */
export class BrowserPanel extends Panel {
  protected readonly heading = 'Browser Mod';
  protected readonly backPath = undefined;

  private notice({ browser_locked, store, registered }: IntegrationApi): string | undefined {
    if (browser_locked)
      return 'This browser is locked. An administrator can unlock it in the settings of the integration.';
    if (store.in_use) return "Another user's browser is using this ID, so this one gets no commands.";
    return store.settings.lockRegister && !registered ? 'Registration is locked.' : undefined;
  }

  protected renderCards(api: IntegrationApi) {
    const { browser_locked: locked, registered, syncSession } = api;
    const admin = !!api.user?.is_admin;
    const notice = this.notice(api);
    const schema = [
      toggle('registered', 'Register', 'Makes it a device that automations can reach.', !!notice),
      toggle(
        'syncSession',
        'Tie the ID to this login',
        'For an app that reaches Home Assistant at several addresses.',
        locked,
      ),
    ];
    const onChange = ({ detail: { value } }: CustomEvent) => {
      if (value.registered !== registered) api.registered = value.registered;
      if (value.syncSession !== syncSession) api.syncSession = value.syncSession;
    };
    const changeId = () => api.service('change_browser_id', { refresh: false });
    return html`<ha-card header="This browser">
      <div class="card-content">
        ${notice ? html`<ha-alert alert-type="warning">${notice}</ha-alert>` : nothing}
        <div class="row" style="border:none;margin-bottom:16px">
          <div><small>Browser ID</small><span id="browser-id">${api.browserID}</span></div>
          <ha-button appearance="plain" ?disabled=${locked} @click=${changeId}>Change ID</ha-button>
        </div>
        <ha-form
          .hass=${this.hass}
          .schema=${schema}
          .data=${{ registered, syncSession }}
          .computeLabel=${labelOf}
          .computeHelper=${helperOf}
          @value-changed=${onChange}
        ></ha-form>
      </div>
      ${
        admin
          ? html`<div class="card-actions">
              <ha-button appearance="plain" @click=${() => api.browser_navigate('/browser-mod-config')}
                >All browsers and settings</ha-button
              >
            </div>`
          : nothing
      }
    </ha-card>`;
  }
}
