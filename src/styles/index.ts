import { keepBlocksInEditors } from '../ha/editors/block-editors';
import { addStyleSection } from '../ha/editors/style-section';
import { defineElement, reportOldPlugin } from '../ha/core/define';
import { listen } from '../ha/core/events';
import { findStyleTargets } from '../ha/styling/style-targets';
import { rereadVariables, watchStyleVariables } from '../ha/styling/style-variables';
import { watchThemes } from '../ha/styling/theme';
import { watchThemeScopes } from '../ha/styling/theme-scope';
import { startCoordinator } from '../ha/uix/coordinator';
import { foundryProblems } from '../ha/uix/foundries';
import { onInspect } from '../problems';
import { listenForActions } from './actions/index';
import { CardModHolder, StyleHolder } from './api';
import { CONSOLE_HELPERS } from './console-helpers';
import { noticeListeners } from './events';
import { followThemeFonts } from './fonts';
import { restyleFrame, watchFrames } from './frames';
import { unmatchedPaths } from './inspect';
import { leftOutProblems } from './left-out';
import { ModCard } from './mod-card';
import { allStylings, restyleBelow, styleTarget } from './styling';
import { checkThemesInUse } from './themes';

interface OldPlugin {
  name: string;
  tag: string;
  /** The property of `window` in which it lists the elements that it has hooked. */
  hookList: string;
  /** Our element for its tag. */
  holder: typeof StyleHolder;
}

const OLD_PLUGINS: OldPlugin[] = [
  { name: 'UIX', tag: 'uix-node', hookList: 'uix_patch_state', holder: StyleHolder },
  { name: 'card-mod', tag: 'card-mod', hookList: 'cardMod_patch_state', holder: CardModHolder },
];

const isInstalled = ({ tag, hookList }: OldPlugin) => hookList in window || customElements.get(tag) !== undefined;

function takePlaceOf({ name, tag, hookList, holder }: OldPlugin): void {
  // A plugin that loads after us writes this first, then finds all hooked already and leaves it alone.
  const allHooked = new Proxy({}, { get: () => ({ patched: true, version: 'Bobbin' }) });
  Object.defineProperty(window, hookList, {
    get: () => allHooked,
    set: () => reportOldPlugin(name),
    configurable: true,
  });
  defineElement(tag, holder, name);
}

function restyleAll(force?: boolean): void {
  checkThemesInUse();
  followThemeFonts();
  for (const styling of allStylings()) {
    styling.refresh(force);
    styling.tell('uix-theme-update');
  }
  restyleFrame();
  rereadVariables();
}

let installed: OldPlugin | undefined;

/** The name of the plugin to which styles were left, if any. */
export const installedOldPlugin = (): string | undefined => installed?.name;

export function startStyles(): void {
  installed = OLD_PLUGINS.find(isInstalled);
  if (installed) return reportOldPlugin(installed.name);

  OLD_PLUGINS.forEach(takePlaceOf);
  defineElement('mod-card', ModCard, 'card-mod');

  startCoordinator();
  noticeListeners();
  followThemeFonts();
  watchThemeScopes((element) => {
    checkThemesInUse();
    restyleBelow(element);
  });
  watchThemes(restyleAll);
  watchStyleVariables(styleTarget);
  findStyleTargets(styleTarget);
  watchFrames();
  keepBlocksInEditors();
  addStyleSection();
  listenForActions();
  onInspect(unmatchedPaths);
  onInspect(leftOutProblems);
  onInspect(foundryProblems);
  Object.assign(window, CONSOLE_HELPERS);
  for (const type of ['uix-update', 'uix_update', 'cm_update']) listen(document, type, () => restyleAll(true));
  for (const type of ['uix-bootstrap', 'card-mod-bootstrap']) window.dispatchEvent(new Event(type));
}
