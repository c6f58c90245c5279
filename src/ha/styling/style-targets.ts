// The table of hooked elements. When Home Assistant renames one, add the new name here.
import { messageOf } from '../../problems';
import { DASHBOARD_TARGETS } from './dashboard-targets';
import { onDefined } from '../core/define';
import { DIALOG_TARGETS, watchDialogs } from './dialog-targets';
import { listen } from '../core/events';
import { expectElement } from '../core/expected';
import { appElement, currentHass, whenHass } from '../core/hass';
import { hookMethod, reportBrokenHook } from '../core/hooks';
import type { Host, Offer } from './style-target';
import { adoptThemeScope } from './theme-scope';
import { walk } from '../core/tree';

/** The parts of the app that only themes style: the type, the element's names, and the pages that should show it. */
const FRAME: [type: string, tags: string, page?: RegExp][] = [
  ['root', 'hui-root', /^lovelace /],
  ['view', 'hui-view', /^lovelace /],
  ['sidebar', 'ha-sidebar', /^/],
  ['drawer', 'ha-drawer', /^/],
  ['config', 'ha-panel-config', /^config /],
  ['panel-custom', 'ha-panel-custom', /^custom /],
  ['top-app-bar-fixed', 'ha-top-app-bar-fixed', /^history /],
  ['developer-tools', 'ha-panel-tools ha-panel-developer-tools', /^config .*\/(developer-)?tools/],
  ['calendar', 'ha-panel-calendar', /^calendar /],
  ['todo', 'ha-panel-todo', /^todo /],
  ['history', 'ha-panel-history', /^history /],
  ['state-history-charts', 'state-history-charts', /^history /],
  ['profile', 'ha-panel-profile', /^profile /],
];

/** These have no shadow root. */
const LIGHT = ['view', 'config', 'panel-custom', 'profile'];

export const THEME_TYPES = [
  ...FRAME.map(([type]) => type),
  ...'card row glance badge heading-badge assist-chip element grid-section more-info dialog toast'.split(' '),
  ...'entity-marker persistent-notification-item section-background view-background'.split(' '),
];

const HOOKED = { ...DASHBOARD_TARGETS, ...DIALOG_TARGETS };
for (const [type, tags] of FRAME) {
  for (const tag of tags.split(' ')) {
    HOOKED[tag] = ['first', (element, offer) => offer({ element, type, light: LIGHT.includes(type) })];
  }
}

function expectFrame(): void {
  const component = currentHass()?.panels?.[location.pathname.split('/')[1] as string]?.component_name;
  if (!component) return;
  for (const [, tags, page] of FRAME) if (page?.test(`${component} ${location.pathname}`)) expectElement(tags);
  if (component === 'lovelace') ['hui-card', 'hui-badge', 'ha-card'].forEach(expectElement);
}

/** Finds what was there before we started, and what Home Assistant holds out of sight. */
function sweep(start: Element, offer: Offer, only?: string): void {
  walk(start, (element) => {
    const host = element as Host;
    if (only && host.localName !== only) return;
    const [when, find] = HOOKED[host.localName] ?? [];
    try {
      adoptThemeScope(host);
      if (when !== 'first' || host.hasUpdated) find?.(host, offer);
    } catch (error) {
      reportBrokenHook(`<${host.localName}>`, messageOf(error));
    }
    if (!host.localName.startsWith('hui-')) return;
    for (const held of [host._element, ...Object.values(host._viewCache ?? {})]) {
      if (held instanceof Element && !held.parentNode) sweep(held, offer);
    }
  });
}

/** Offers each target inside the update that makes it, so before it first paints, and again when its config changes. */
export function findStyleTargets(offer: Offer): void {
  for (const [tag, [when, find]] of Object.entries(HOOKED)) {
    const searched = new WeakSet<Host>();
    for (const method of when.split(' ')) {
      const once = method === 'first';
      const after = (host: Host) => (once && searched.has(host)) || (searched.add(host), find(host, offer));
      hookMethod(tag, once ? 'update' : method, { after });
    }
    // A panel or the sidebar is in the page before its code has loaded.
    onDefined(tag, (_, late) => late && sweep(document.body, offer, tag));
  }
  sweep(document.documentElement, offer);
  watchDialogs(appElement() ?? document.body, offer);
  listen(window, 'location-changed', expectFrame);
  void whenHass().then(expectFrame);
}
