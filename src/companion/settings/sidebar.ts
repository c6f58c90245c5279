import { dockSidebar, hideMenuButton, interceptSidebarEditor, refreshSidebar } from '../../ha/page/page-chrome';
import type { PlainMap } from '../../input/values';
import { api } from '../api';
import { override, parseJson, store, stored } from '../storage';

const NO_PROMPT_KEY = 'browser_mod-no-sidebar-edit-mode-prompt';
const HIDDEN_KEY = 'browser_mod-hides-sidebar';
const LISTS = ['sidebarPanelOrder', 'sidebarHiddenPanels'];

function listOf(value: unknown): string[] | undefined {
  const list = parseJson(value);
  return Array.isArray(list) ? list.map(String) : undefined;
}

export function applySidebar(): void {
  const { settings } = api;
  // Home Assistant remembers that the sidebar is hidden, so it must be shown again when the setting goes.
  if (settings.hideSidebar) dockSidebar('always_hidden');
  else if (stored(HIDDEN_KEY)) dockSidebar('docked');
  store(HIDDEN_KEY, settings.hideSidebar ? 'true' : undefined);
  hideMenuButton(!!settings.hideSidebar);

  const changed = LISTS.filter((key) => override(key, JSON.stringify(listOf(settings[key]))));
  const [order = [], hidden = []] = LISTS.map((key) => listOf(stored(key)));
  if (changed.length) refreshSidebar(order, hidden).catch(console.error);
}

/** What is saved in Home Assistant's editor wins over these settings, so say so first. */
export function guardSidebarEditor(): void {
  interceptSidebarEditor((proceed) => {
    if (!LISTS.some((key) => api.settings[key]) || stored(NO_PROMPT_KEY) === 'true') return false;
    if (!api.user?.is_admin) {
      void api.service('notification', {
        message: 'An administrator has set this sidebar.',
        duration: 5000,
        dismissable: true,
      });
      return true;
    }
    const then = (action: () => unknown) => (values: PlainMap) => {
      store(NO_PROMPT_KEY, values.remember ? 'true' : undefined);
      action();
    };
    void api.showPopup({
      title: 'Edit sidebar',
      content: [
        {
          type: 'constant',
          label: 'Browser Mod settings arrange this sidebar. What you save in your profile overrides them.',
        },
        { name: 'remember', label: 'Do not ask again', selector: { boolean: null } },
      ],
      left_button: 'Open settings',
      left_button_action: then(() => api.browser_navigate('/browser-mod-config')),
      right_button: 'Edit in profile',
      right_button_action: then(proceed),
    });
    return true;
  });
}
