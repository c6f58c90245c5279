import { html, nothing } from 'lit';
import type { IntegrationApi } from '../browser/integration-api';
import { t } from '../words';
import { renderCameraCard } from './camera-card';
import { Panel } from './panel';
import { cardAction, renderForm } from './parts';

/** Why this browser's registration cannot be changed here, if it cannot. */
function noticeFor({ browser_locked, store, registered }: IntegrationApi): string | undefined {
  if (browser_locked) {
    return t('This browser is locked. An administrator can unlock it in the settings of the integration.');
  }
  if (store.in_use) return t("Another user's browser is using this ID, so this one gets no commands.");
  return store.settings.lockRegister && !registered ? t('Registration is locked.') : undefined;
}

/** `/browser-mod`: this browser, for any user. */
export class BrowserPanel extends Panel {
  protected readonly heading = 'Browser Mod';
  protected readonly backPath = undefined;

  private renderSwitches(api: IntegrationApi) {
    const { registered, syncSession } = api;
    const schema = [
      {
        name: 'registered',
        label: t('Register'),
        helper: t('Makes it a device that automations can reach.'),
        disabled: noticeFor(api) !== undefined,
        selector: { boolean: null },
      },
      {
        name: 'syncSession',
        label: t('Tie the ID to this login'),
        helper: t('For an app that reaches Home Assistant at several addresses.'),
        disabled: api.browser_locked,
        selector: { boolean: null },
      },
    ];
    return renderForm(this.hass, schema, { registered, syncSession }, (changed) => {
      if (changed.registered !== registered) api.registered = changed.registered;
      if (changed.syncSession !== syncSession) api.syncSession = changed.syncSession;
    });
  }

  protected renderCards(api: IntegrationApi) {
    return [this.renderIdentity(api), renderCameraCard(api, this.hass)];
  }

  private renderIdentity(api: IntegrationApi) {
    const notice = noticeFor(api);
    const changeId = () => api.service('change_browser_id', { refresh: false });
    const openSettings = () => api.browser_navigate('/browser-mod-config');
    return html`<ha-card .header=${t('This browser')}>
      <div class="card-content">
        ${notice ? html`<ha-alert alert-type="warning">${notice}</ha-alert>` : nothing}
        <div class="row" style="border:none;margin-bottom:16px">
          <div><small>${t('Browser ID')}</small><span id="browser-id">${api.browserID}</span></div>
          <ha-button appearance="plain" ?disabled=${api.browser_locked} @click=${changeId}>${t('Change ID')}</ha-button>
        </div>
        ${this.renderSwitches(api)}
      </div>
      ${api.user?.is_admin ? cardAction(t('All browsers and settings'), openSettings) : nothing}
    </ha-card>`;
  }
}
