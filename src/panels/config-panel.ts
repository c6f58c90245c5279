import { html, nothing } from 'lit';
import type { IntegrationApi } from '../browser/integration-api';
import { renderBrowserList } from './browser-list';
import { helperOf, labelOf, Panel } from './panel';
import { renderSettings, type User } from './setting-tables';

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

/** `/browser-mod-config`: all browsers and all settings, for administrators. */
export class ConfigPanel extends Panel {
  protected readonly heading = 'Browsers and settings';
  protected readonly backPath = '/config/integrations/integration/browser_mod';
  private users: User[] = [];
  private search = '';

  protected override attach(api: IntegrationApi): void {
    super.attach(api);
    this.undo.push(api.followStore());
    void this.hass.callWS<User[]>({ type: 'config/auth/list' }).then((users) => {
      this.users = users;
      this.revision++;
    });
  }

  protected renderCards(api: IntegrationApi) {
    const { settings, damage } = api.store;
    const onChange = ({ detail: { value } }: CustomEvent) => {
      for (const { name } of REGISTRATION)
        if (value[name] !== settings[name]) api.setSetting('global', null, { [name]: value[name] });
    };
    const setSearch = (text: string) => {
      this.search = text;
      this.revision++;
    };
    return html`${damage ? html`<ha-alert alert-type="error">The stored file is damaged, so nothing can be changed: ${damage}</ha-alert>` : nothing}
      <ha-card header="Registration">
        <div class="card-content">
          <ha-form
            .hass=${this.hass}
            .schema=${REGISTRATION}
            .data=${{ ...settings }}
            .computeLabel=${labelOf}
            .computeHelper=${helperOf}
            @value-changed=${onChange}
          ></ha-form>
        </div>
      </ha-card>
      ${renderBrowserList(api, this.hass, this.search, setSearch)} ${renderSettings(api, this.hass, this.users)}`;
  }
}
