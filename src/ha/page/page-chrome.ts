import { shownView } from '../dashboard/views';
import { fire, listen } from '../core/events';
import { appElement, currentHass, mainElement } from '../core/hass';
import { hookMethod } from '../core/hooks';
import type { Undo } from '../core/types';

/** The parts of the page around a dashboard: header, sidebar and menu button. */

interface Sidebar extends HTMLElement {
  _panelOrder?: string[];
  _hiddenPanels?: string[];
}

function forEachInPage(tag: string, visit: (element: HTMLElement) => void, root: ParentNode = document): void {
  for (const element of root.querySelectorAll<HTMLElement>('*')) {
    if (element.localName === tag) visit(element);
    else if (element.shadowRoot) forEachInPage(tag, visit, element.shadowRoot);
  }
}

/** Gives a setter for a value that `apply` keeps true of every such element. Nothing is hooked until a value is set. */
function keepApplied<Value>(tags: string[], apply: (element: HTMLElement, value: Value | undefined) => void) {
  let current: Value | undefined;
  let hooked = false;
  const visit = (element: HTMLElement) => apply(element, current);
  return (value: Value | undefined): void => {
    if (value === current) return;
    current = value;
    for (const tag of tags) {
      if (!hooked) hookMethod(tag, 'update', { after: visit });
      forEachInPage(tag, visit);
    }
    hooked = true;
  };
}

function styleSwitch(tags: string[], textContent: string): (on: boolean) => void {
  const styles = new WeakMap<HTMLElement, HTMLElement>();
  const set = keepApplied<true>(tags, (element, on) => {
    if (!!on === styles.has(element) || !element.shadowRoot) return;
    styles.get(element)?.remove();
    styles.delete(element);
    if (!on) return;
    const style = Object.assign(document.createElement('style'), { textContent });
    styles.set(element, style);
    // Lit clears all that follows its own nodes when it changes templates.
    element.shadowRoot.prepend(style);
  });
  return (on) => set(on || undefined);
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
  const known = title && titles.get(title);
  if (!title || known?.html === html) return;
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
  type Profile = { value: { panelOrder?: string[]; hiddenPanels?: string[] } | null };
  const own = (await currentHass()?.callWS<Profile>({ type: 'frontend/get_user_data', key: 'sidebar' }))?.value;
  const sidebar = mainElement()?.shadowRoot?.querySelector<Sidebar>('ha-sidebar');
  if (sidebar)
    Object.assign(sidebar, { _panelOrder: own?.panelOrder ?? order, _hiddenPanels: own?.hiddenPanels ?? hidden });
}

/** Home Assistant's sidebar editor stays shut when `intercept` gives true. It can be opened later with `proceed`. */
export function interceptSidebarEditor(intercept: (proceed: () => void) => boolean): Undo {
  const onDialog = (event: CustomEvent) => {
    const { detail } = event;
    if (detail?.dialogTag !== 'dialog-edit-sidebar' || detail.browser_mod_continue) return;
    if (intercept(() => fire(appElement() ?? window, 'show-dialog', { ...detail, browser_mod_continue: true })))
      event.stopPropagation();
  };
  return listen(window, 'show-dialog', onDialog, { capture: true });
}

/** Disables the default dashboard picker in the profile, with this text as the reason. */
export const lockDashboardPicker = keepApplied<string>(['ha-pick-dashboard-row'], ({ shadowRoot }, reason) => {
  const select = shadowRoot?.querySelector('ha-select');
  if (select) Object.assign(select, { disabled: !!reason });
  shadowRoot?.querySelector('.browser-mod-dashboard-notice')?.remove();
  const notice = { slot: 'description', className: 'browser-mod-dashboard-notice', textContent: ` ${reason}` };
  if (reason)
    shadowRoot?.querySelector('[slot=description]')?.after(Object.assign(document.createElement('span'), notice));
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

export function closeMediaBrowser(): void {
  appElement()
    ?.shadowRoot?.querySelector<HTMLElement & { closeDialog?(): void }>('dialog-media-player-browse')
    ?.closeDialog?.();
}
