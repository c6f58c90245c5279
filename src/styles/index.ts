import { keepBlocksInEditors } from '../ha/editors/block-editors';
import { defineElement, reportOldPlugin } from '../ha/core/define';
import { listen } from '../ha/core/events';
import { findStyleTargets } from '../ha/styling/style-targets';
import { rereadVariables, watchStyleVariables } from '../ha/styling/style-variables';
import { watchThemes } from '../ha/styling/theme';
import { watchThemeScopes } from '../ha/styling/theme-scope';
import { onInspect } from '../problems';
import { listenForActions } from './actions';
import { CardModHolder, StyleHolder } from './api';
import { CONSOLE_HELPERS, unmatchedPaths } from './inspect';
import { ModCard } from './mod-card';
import { allStylings, restyleBelow, styleTarget } from './styling';
import { checkThemesInUse } from './themes';

/** Each plugin's name, its element, and where it lists the elements that it has hooked. */
const PLUGINS = [
  ['UIX', 'uix-node', 'uix_patch_state', StyleHolder],
  ['card-mod', 'card-mod', 'cardMod_patch_state', CardModHolder],
] as const;

function restyleAll(force?: boolean): void {
  checkThemesInUse();
  for (const styling of allStylings()) styling.refresh(force);
  rereadVariables();
}

export function startStyles(): void {
  const installed = PLUGINS.find(([, tag, hooks]) => hooks in window || customElements.get(tag));
  if (installed) return reportOldPlugin(installed[0]);

  for (const [plugin, tag, hooks, holder] of PLUGINS) {
    // A plugin that loads after us writes this first, then finds all hooked already and leaves it alone.
    const allHooked = new Proxy({}, { get: () => ({ patched: true, version: 'Bobbin' }) });
    Object.defineProperty(window, hooks, {
      get: () => allHooked,
      set: () => reportOldPlugin(plugin),
      configurable: true,
    });
    defineElement(tag, holder, plugin);
  }
  defineElement('mod-card', ModCard, 'card-mod');

  watchThemeScopes((element) => {
    checkThemesInUse();
    restyleBelow(element);
  });
  watchThemes(restyleAll);
  watchStyleVariables(styleTarget);
  findStyleTargets(styleTarget);
  keepBlocksInEditors();
  listenForActions();
  onInspect(unmatchedPaths);
  Object.assign(window, CONSOLE_HELPERS);
  for (const type of ['uix_update', 'cm_update']) listen(document, type, () => restyleAll(true));
  for (const type of ['uix-bootstrap', 'card-mod-bootstrap']) window.dispatchEvent(new Event(type));
}
