import { closeMoreInfo, showMoreInfo } from '../../ha/dialogs/more-info';
import { navigateTo } from '../../ha/page/page-actions';
import { showTimedToast } from '../../ha/dialogs/timed-toast';
import { asList, asText, isMap } from '../../input/values';
import type { Service } from './context';

export const navigate: Service = ({ options }) => {
  const path = options.name('path');
  if (!path) return;
  if (new URL(path, location.href).origin === location.origin) return navigateTo(path);
  options.complain(
    'path',
    'It leads out of Home Assistant.',
    'Write a path such as /lovelace/0, or use the url action.',
  );
};

export async function reloadPage(): Promise<void> {
  try {
    await Promise.all((await caches.keys()).map((name) => caches.delete(name)));
  } catch {
    // Pages that are not served over HTTPS have no cache to empty.
  }
  location.reload();
}

export const refresh: Service = ({ data }) => {
  for (const entry of asList(data.local_storage_items))
    localStorage.removeItem(asText(isMap(entry) ? entry.item : entry)?.trim() ?? '');
  return reloadPage();
};

export const moreInfo: Service = ({ options }) => {
  const entityId = options.name('entity') ?? options.name('entity_id');
  if (!entityId || options.flag('close')) return closeMoreInfo();
  showMoreInfo({
    entityId,
    view: options.choice('view', ['info', 'history', 'settings', 'related', 'details', 'add_to']) ?? 'info',
    large: options.flag('large'),
    ignore_popup_card: options.flag('ignore_popup_card'),
  });
};

export const notification: Service = ({ data, options, start }) => {
  const text = options.label('action_text', ['No', 'Yes'])?.trim();
  showTimedToast({
    message: options.label('message') ?? '',
    duration: options.milliseconds('duration') ?? 3000,
    dismissable: options.flag('dismissable'),
    action: text ? { text, action: () => void start(data.action) } : undefined,
  });
};
