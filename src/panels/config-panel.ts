import { html, nothing } from 'lit';
import type { IntegrationApi } from '../browser/integration-api';
import { showToast } from '../ha/dialogs/toast';
import { showOptionsFlow } from '../ha/editors/options-flow';
import { messageOf } from '../problems';
import { phrase, t } from '../words';
import type { User } from './holders';
import { Panel } from './panel';
import { cardAction, renderForm } from './parts';
import { renderSettings } from './setting-tables';

const registrationFields = () => [
  {
    name: 'autoRegister',
    label: t('Register automatically'),
    helper: t('Every browser that connects.'),
    selector: { boolean: null },
  },
  {
    name: 'lockRegister',
    label: t('Lock registration'),
    helper: t('No new browser can be registered.'),
    selector: { boolean: null },
  },
];

const renderDamage = (damage: string) =>
  html`<ha-alert alert-type="error"
    >${t('The stored file is damaged, so nothing can be changed: {damage}', { damage })}</ha-alert
  >`;

/** `/browser-mod-config`: all browsers and all settings, for administrators. */
export class ConfigPanel extends Panel {
  protected readonly heading = phrase('Browsers and settings');
  protected readonly backPath = '/config/integrations/integration/browser_mod';
  private users: User[] = [];

  protected override attach(api: IntegrationApi): void {
    super.attach(api);
    this.undo.push(api.followStore());
    void this.loadUsers();
  }

  private async loadUsers(): Promise<void> {
    this.users = await this.hass.callWS<User[]>({ type: 'config/auth/list' });
    this.redraw();
  }

  private renderRegistration(api: IntegrationApi) {
    const { settings } = api.store;
    const form = renderForm(this.hass, registrationFields(), { ...settings }, (changed) => {
      for (const { name } of registrationFields()) {
        if (changed[name] !== settings[name]) api.setSetting('global', null, { [name]: changed[name] });
      }
    });
    return html`<ha-card .header=${t('Registration')}><div class="card-content">${form}</div></ha-card>`;
  }

  private renderFoundries() {
    const open = () =>
      showOptionsFlow(this, 'browser_mod').catch((error: unknown) => showToast({ message: messageOf(error) }));
    return html`<ha-card .header=${t('Foundries and style settings')}>
      <div class="card-content">
        <p>${t('Foundries that every dashboard can use, and the settings that UIX had.')}</p>
      </div>
      ${cardAction(t('Configure'), open)}
    </ha-card>`;
  }

  protected renderCards(api: IntegrationApi) {
    const { damage } = api.store;
    return [
      damage ? renderDamage(damage) : nothing,
      this.renderRegistration(api),
      html`<browser-mod-browser-list
        .api=${api}
        .hass=${this.hass}
        .revision=${this.revision}
      ></browser-mod-browser-list>`,
      renderSettings(api, this.hass, this.users),
      this.renderFoundries(),
    ];
  }
}
