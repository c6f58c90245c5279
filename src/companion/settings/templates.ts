import { setSidebarTitle } from '../../ha/page/page-chrome';
import { subscribeTemplate } from '../../ha/core/render-template';
import type { Undo } from '../../ha/core/types';
import { report } from '../../problems';
import { api } from '../api';

function templateIn(setting: unknown): string | undefined {
  // An emptied field of Browser Mod's editor was saved as {}.
  return typeof setting === 'string' && setting.trim() && setting !== '{}' ? setting : undefined;
}

/** Gives a function that brings the setting up to date. `show` gets undefined when there is nothing to show. */
function templateSetting(key: string, show: (text: string | undefined) => void): () => void {
  let current: string | undefined;
  let stop: Undo | undefined;
  let withdraw: Undo | undefined;
  return () => {
    const template = templateIn(api.settings[key]);
    const variables = { browser_id: api.browserID, browser_entities: api.browserEntities };
    const wanted = template && JSON.stringify([template, variables]);
    if (wanted === current) return;
    current = wanted;
    stop?.();
    withdraw?.();
    stop = undefined;
    if (!template) {
      show(undefined);
      return;
    }
    stop = subscribeTemplate(template, variables, false, ({ text, error }) => {
      withdraw?.();
      if (error) {
        withdraw = report({
          kind: 'template',
          where: `The setting ${key}`,
          what: error,
          mend: 'Mend it in the settings of the integration.',
        });
      }
      show(text || undefined);
    });
  };
}

let ownTitle: string | undefined;
let haTitle = '';

// Home Assistant writes the title on every change of page.
const titleWatcher = new MutationObserver(() => setTitle(ownTitle));

function setTitle(title: string | undefined): void {
  if (title === undefined && ownTitle === undefined) return;
  if (document.title !== ownTitle) haTitle = document.title;
  titleWatcher.disconnect();
  document.title = title ?? haTitle;
  // Read back, because the browser collapses white space.
  ownTitle = title && document.title;
  const element = document.querySelector('title');
  if (title && element) titleWatcher.observe(element, { childList: true, characterData: true, subtree: true });
}

const iconLink = () => document.querySelector<HTMLLinkElement>('link[rel~=icon]');

let haIcon: string | undefined;

function setIcon(url: string | undefined): void {
  const link = iconLink();
  if (link) link.href = url ?? haIcon ?? link.href;
}

export function templateSettings(): (() => void)[] {
  haIcon = iconLink()?.href;
  return [
    templateSetting('titleTemplate', setTitle),
    templateSetting('faviconTemplate', setIcon),
    templateSetting('sidebarTitle', setSidebarTitle),
  ];
}
