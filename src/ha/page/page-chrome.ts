// The parts of the page around a dashboard: header, sidebar and menu button.
import { closeDialog } from '../dialogs/close';
import { shownView } from '../dashboard/views';
import { fire, listen } from '../core/events';
import { appElement, currentHass, mainElement } from '../core/hass';
import { hookMethod } from '../core/hooks';
import type { Undo } from '../core/types';
import { keepApplied, styleSwitch } from './kept-applied';

interface Sidebar extends HTMLElement {
  _panelOrder?: string[];
  _hiddenPanels?: string[];
}

interface SidebarProfile {
  value: { panelOrder?: string[]; hiddenPanels?: string[] } | null;
}

export const hideHeader = styleSwitch(
  ['hui-root', 'ha-top-app-bar-fixed', 'ha-two-pane-top-app-bar-fixed'],
  ':host{--header-height:0px}.header,header{display:none!important}',
);

export const hideMenuButton = styleSwitch(['ha-menu-button'], ':host{display:none!important}');

export const dockSidebar = (dock: 'docked' | 'always_hidden'): void =>
  fire(appElement() ?? window, 'hass-dock-sidebar', { dock });

export const setKioskMode = (enable: boolean): void => fire(window, 'hass-kiosk-mode', { enable });

const titles = new WeakMap<Element, { own: Node[]; html: string }>();

/** Lit's nodes are put aside and not destroyed, so that it can go on writing to them. */
export const setSidebarTitle = keepApplied<string>(['ha-sidebar'], (sidebar, html) => {
  const title = sidebar.shadowRoot?.querySelector('.title');
  if (!title) return;
  const known = titles.get(title);
  if (known?.html === html) return;
  const own = known?.own ?? [...title.childNodes];
  if (html === undefined) {
    titles.delete(title);
    title.replaceChildren(...own);
  } else {
    titles.set(title, { own, html });
    document.createDocumentFragment().append(...own);
    title.innerHTML = html;
  }
});

/** The sidebar reads these from local storage once, and only if the user's profile has none. */
export async function refreshSidebar(order: string[], hidden: string[]): Promise<void> {
  const profile = await currentHass()?.callWS<SidebarProfile>({ type: 'frontend/get_user_data', key: 'sidebar' });
  const sidebar = mainElement()?.shadowRoot?.querySelector<Sidebar>('ha-sidebar');
  if (!sidebar) return;
  sidebar._panelOrder = profile?.value?.panelOrder ?? order;
  sidebar._hiddenPanels = profile?.value?.hiddenPanels ?? hidden;
}

/** Home Assistant's sidebar editor stays shut when `intercept` gives true. It can be opened later with `proceed`. */
export function interceptSidebarEditor(intercept: (proceed: () => void) => boolean): Undo {
  const onDialog = (event: CustomEvent) => {
    const { detail } = event;
    if (detail?.dialogTag !== 'dialog-edit-sidebar' || detail.browser_mod_continue) return;
    const proceed = () => fire(appElement() ?? window, 'show-dialog', { ...detail, browser_mod_continue: true });
    if (intercept(proceed)) event.stopPropagation();
  };
  return listen(window, 'show-dialog', onDialog, { capture: true });
}

/** Disables the default dashboard picker in the profile, with this text as the reason. */
export const lockDashboardPicker = keepApplied<string>(['ha-pick-dashboard-row'], ({ shadowRoot }, reason) => {
  const select = shadowRoot?.querySelector('ha-select');
  if (select) Object.assign(select, { disabled: Boolean(reason) });
  shadowRoot?.querySelector('.browser-mod-dashboard-notice')?.remove();
  if (!reason) return;
  const notice = document.createElement('span');
  notice.slot = 'description';
  notice.className = 'browser-mod-dashboard-notice';
  notice.textContent = ` ${reason}`;
  shadowRoot?.querySelector('[slot=description]')?.after(notice);
});

/** Calls back when a dashboard has loaded, been edited, or shows another view. */
export function onViewChanged(listener: () => void): void {
  let last: unknown;
  hookMethod('hui-root', 'updated', {
    after() {
      const view = shownView()?.config;
      if (view !== last) listener();
      last = view;
    },
  });
}

export const closeMediaBrowser = (): void => closeDialog('dialog-media-player-browse');
