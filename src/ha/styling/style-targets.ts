// Hooks the elements in the three tables of targets: the dashboard's, the dialogs' and the app's frame.
import { messageOf } from '../../problems';
import { onDefined } from '../core/define';
import { listen } from '../core/events';
import { appElement, whenHass } from '../core/hass';
import { hookMethod, reportBrokenHook } from '../core/hooks';
import { walk } from '../core/tree';
import { watchSetting } from '../uix/settings';
import { DASHBOARD_TARGETS } from './dashboard-targets';
import { DIALOG_TARGETS, watchDialogs } from './dialog-targets';
import { expectFrame, FRAME_TARGETS, FRAME_TYPES } from './frame-targets';
import type { Host, Offer, TargetHook, TargetHooks } from './style-target';
import { adoptThemeScope } from './theme-scope';

/** What may follow `uix-` in a theme's key. */
export const THEME_TYPES = [
  ...FRAME_TYPES,
  'card',
  'row',
  'glance',
  'badge',
  'heading-badge',
  'assist-chip',
  'element',
  'grid-section',
  'more-info',
  'dialog',
  'toast',
  'entity-marker',
  'persistent-notification-item',
  'section-background',
  'view-background',
];

const HOOKS: TargetHooks = { ...DASHBOARD_TARGETS, ...DIALOG_TARGETS, ...FRAME_TARGETS };

function searchExisting(host: Host, offer: Offer): void {
  const hook = HOOKS[host.localName];
  // Such an element has nothing to find yet, and will be searched when it has.
  const awaitsFirstRender = hook?.onFirstRender && !hook.after && !host.hasUpdated;
  try {
    adoptThemeScope(host);
    if (!awaitsFirstRender) hook?.find(host, offer);
  } catch (error) {
    reportBrokenHook(`<${host.localName}>`, messageOf(error));
  }
}

/** Finds what was there before we started, and the hidden cards and closed views that Home Assistant keeps aside. */
function sweep(start: Element, offer: Offer, onlyTag?: string): void {
  walk(start, (host: Host) => {
    if (onlyTag && host.localName !== onlyTag) return;
    searchExisting(host, offer);
    if (!host.localName.startsWith('hui-')) return;
    for (const held of [host._element, ...Object.values(host._viewCache ?? {})]) {
      if (held instanceof Element && !held.parentNode) sweep(held, offer);
    }
  });
}

function hookTargets(tag: string, { onFirstRender, after = [], find }: TargetHook, offer: Offer): void {
  const searched = new WeakSet<Host>();
  const search = (host: Host) => {
    searched.add(host);
    find(host, offer);
  };
  const searchOnce = (host: Host) => {
    if (!searched.has(host)) search(host);
  };
  if (onFirstRender) hookMethod(tag, 'update', { after: searchOnce });
  for (const method of after) hookMethod(tag, method, { after: search });
  // A panel or the sidebar is in the page before its code has loaded.
  onDefined(tag, (_, late) => {
    if (late) sweep(document.body, offer, tag);
  });
}

/** Offers each target inside the update that makes it, so before it first paints, and again when its config changes. */
export function findStyleTargets(offer: Offer): void {
  for (const [tag, hook] of Object.entries(HOOKS)) hookTargets(tag, hook, offer);
  sweep(document.documentElement, offer);
  watchSetting('always_patch_ha_card', () => sweep(document.body, offer, 'ha-card'));
  watchDialogs(appElement() ?? document.body, offer);
  listen(window, 'location-changed', expectFrame);
  void whenHass().then(expectFrame);
}
