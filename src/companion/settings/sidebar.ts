import { dockSidebar, hideMenuButton, interceptSidebarEditor, refreshSidebar } from '../../ha/page/page-chrome';
import { parseJson } from '../../input/json';
import type { PlainMap } from '../../input/values';
import { t } from '../../words';
import { api } from '../api';
import { override, stored, storeFlag } from '../storage';

const NO_PROMPT_KEY = 'browser_mod-no-sidebar-edit-mode-prompt';
const HIDDEN_KEY = 'browser_mod-hides-sidebar';

/** Each is the name of a setting, and of the key in storage where Home Assistant looks for it. */
const PANEL_ORDER = 'sidebarPanelOrder';
const HIDDEN_PANELS = 'sidebarHiddenPanels';

function listOf(value: unknown): string[] | undefined {
  const list = parseJson(value);
  return Array.isArray(list) ? list.map(String) : undefined;
}

function applyHiding(): void {
  const hidden = Boolean(api.settings.hideSidebar);
  // Home Assistant remembers that the sidebar is hidden, so it must be shown again when the setting goes.
  if (hidden) dockSidebar('always_hidden');
  else if (stored(HIDDEN_KEY)) dockSidebar('docked');
  storeFlag(HIDDEN_KEY, hidden);
  hideMenuButton(hidden);
}

/** True if it changed. */
const applyList = (key: string) => override(key, JSON.stringify(listOf(api.settings[key])));

const storedList = (key: string) => listOf(stored(key)) ?? [];

export function applySidebar(): void {
  applyHiding();
  const orderChanged = applyList(PANEL_ORDER);
  const hiddenChanged = applyList(HIDDEN_PANELS);
  if (orderChanged || hiddenChanged) {
    refreshSidebar(storedList(PANEL_ORDER), storedList(HIDDEN_PANELS)).catch(console.error);
  }
}

function askWhereToEdit(editInProfile: () => void): void {
  const rememberAnd = (action: () => unknown) => (values: PlainMap) => {
    storeFlag(NO_PROMPT_KEY, Boolean(values.remember));
    action();
  };
  void api.showPopup({
    title: t('Edit sidebar'),
    content: [
      {
        type: 'constant',
        label: t('Browser Mod settings arrange this sidebar. What you save in your profile overrides them.'),
      },
      { name: 'remember', label: t('Do not ask again'), selector: { boolean: null } },
    ],
    left_button: t('Open settings'),
    left_button_action: rememberAnd(() => api.browser_navigate('/browser-mod-config')),
    right_button: t('Edit in profile'),
    right_button_action: rememberAnd(editInProfile),
  });
}

function refuseEditing(): void {
  void api.service('notification', {
    message: t('An administrator has set this sidebar.'),
    duration: 5000,
    dismissable: true,
  });
}

/** What is saved in Home Assistant's editor wins over these settings, so say so first. */
export function guardSidebarEditor(): void {
  interceptSidebarEditor((proceed) => {
    const isArranged = api.settings[PANEL_ORDER] || api.settings[HIDDEN_PANELS];
    if (!isArranged || stored(NO_PROMPT_KEY) === 'true') return false;
    if (api.user?.is_admin) askWhereToEdit(proceed);
    else refuseEditing();
    return true;
  });
}
