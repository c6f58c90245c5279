// The parts of the app that only themes style. When Home Assistant renames one, keep its old name in `formerTags`.
import { expectElement } from '../core/expected';
import { currentHass } from '../core/hass';
import type { TargetHooks } from './style-target';

interface FramePart {
  type: string;
  tag: string;
  formerTags?: string[];
  /** It has no shadow root. */
  light?: boolean;
  /** The kind of panel that should show it. Without one, every page should. */
  panel?: string;
  /** Narrows that to some of the panel's addresses. */
  address?: RegExp;
}

const FRAME: FramePart[] = [
  { type: 'root', tag: 'hui-root', panel: 'lovelace' },
  { type: 'view', tag: 'hui-view', panel: 'lovelace', light: true },
  { type: 'sidebar', tag: 'ha-sidebar' },
  { type: 'drawer', tag: 'ha-drawer' },
  { type: 'config', tag: 'ha-panel-config', panel: 'config', light: true },
  { type: 'panel-custom', tag: 'ha-panel-custom', panel: 'custom', light: true },
  { type: 'app', tag: 'ha-panel-app', panel: 'app' },
  { type: 'top-app-bar-fixed', tag: 'ha-top-app-bar-fixed', panel: 'history' },
  {
    type: 'developer-tools',
    tag: 'ha-panel-tools',
    formerTags: ['ha-panel-developer-tools'],
    panel: 'config',
    address: /\/(?:developer-)?tools/,
  },
  { type: 'calendar', tag: 'ha-panel-calendar', panel: 'calendar' },
  { type: 'todo', tag: 'ha-panel-todo', panel: 'todo' },
  { type: 'history', tag: 'ha-panel-history', panel: 'history' },
  { type: 'state-history-charts', tag: 'state-history-charts', panel: 'history' },
  { type: 'profile', tag: 'ha-panel-profile', panel: 'profile', light: true },
];

export const FRAME_TYPES = FRAME.map(({ type }) => type);

export const FRAME_TARGETS: TargetHooks = {};
for (const { type, tag, formerTags = [], light = false } of FRAME) {
  for (const name of [tag, ...formerTags]) {
    FRAME_TARGETS[name] = { onFirstRender: true, find: (element, offer) => offer({ element, type, light }) };
  }
}

/** Has it reported if an element that the open page should show never gets defined. */
export function expectFrame(): void {
  const [, urlPath = ''] = location.pathname.split('/');
  const openPanel = currentHass()?.panels?.[urlPath]?.component_name;
  if (!openPanel) return;
  for (const { tag, formerTags = [], panel, address } of FRAME) {
    if (panel && panel !== openPanel) continue;
    if (!address || address.test(location.pathname)) expectElement(tag, ...formerTags);
  }
  if (openPanel !== 'lovelace') return;
  for (const tag of ['hui-card', 'hui-badge', 'ha-card']) expectElement(tag);
}
