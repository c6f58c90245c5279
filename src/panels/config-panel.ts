import { html, nothing } from 'lit';
import type { IntegrationApi } from '../browser/integration-api';
import { showToast } from '../ha/dialogs/toast';
import { showOptionsFlow } from '../ha/editors/options-flow';
import { messageOf } from '../problems';
import { renderBrowserList } from './browser-list';
import type { User } from './holders';
import { Panel } from './panel';
import { cardAction, renderForm } from './parts';
import { renderSettings } from './setting-tables';

const REGISTRATION = [
  {
    name: 'autoRegister',
    label: 'Register automatically',
    helper: 'Every browser that connects.',
    selector: { boolean: null },
  },
  {
    name: 'lockRegister',
    label: 'Lock registration',
    helper: 'No new browser can be registered.',
    selector: { boolean: null },
  },
];

const renderDamage = (damage: string) =>
  html`<ha-alert alert-type="error">The stored file is damaged, so nothing can be changed: ${damage}</ha-alert>`;

/** `/browser-mod-config`: all browsers and all settings, for administrators. */
export class ConfigPanel extends Panel {
  protected readonly heading = 'Browsers and settings';
  protected readonly backPath = '/config/integrations/integration/browser_mod';
  private users: User[] = [];
  private search = '';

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
    const form = renderForm(this.hass, REGISTRATION, { ...settings }, (changed) => {
      for (const { name } of REGISTRATION) {
        if (changed[name] !== settings[name]) api.setSetting('global', null, { [name]: changed[name] });
      }
    });
    return html`<ha-card header="Registration"><div class="card-content">${form}</div></ha-card>`;
  }

  private renderFoundries() {
    const open = () =>
      showOptionsFlow(this, 'browser_mod').catch((error: unknown) => showToast({ message: messageOf(error) }));
    return html`<ha-card header="Foundries and style settings">
      <div class="card-content"><p>Foundries that every dashboard can use, and the settings that UIX had.</p></div>
      ${cardAction('Configure', open)}
    </ha-card>`;
  }

  protected renderCards(api: IntegrationApi) {
    const { damage } = api.store;
    const setSearch = (text: string) => {
      this.search = text;
      this.redraw();
    };
    return [
      damage ? renderDamage(damage) : nothing,
      this.renderRegistration(api),
      renderBrowserList(api, this.hass, this.search, setSearch),
      renderSettings(api, this.hass, this.users),
      this.renderFoundries(),
    ];
  }
}
