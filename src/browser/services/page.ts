import { closeMoreInfo, showMoreInfo } from '../../ha/dialogs/more-info';
import { navigateTo, reloadPage } from '../../ha/page/page-actions';
import { showTimedToast } from '../../ha/dialogs/timed-toast';
import { action, buttonLabel, choice, duration, flag, label, listOf, mapOf, text } from '../../input/kinds';
import { service } from './service';

export const navigate = service({ path: { kind: text } }, ({ path }, { complain }) => {
  if (!path) return;
  if (new URL(path, location.href).origin === location.origin) return navigateTo(path);
  complain('It leads out of Home Assistant.', 'Write a path such as /lovelace/0, or use the url action.', 'path');
});

const storageItem = mapOf({ item: { kind: text, default: '' } }, 'item');

export const refresh = service(
  { local_storage_items: { kind: listOf(storageItem), default: [] } },
  ({ local_storage_items }) => {
    for (const { item } of local_storage_items) localStorage.removeItem(item);
    return reloadPage();
  },
);

export const moreInfo = service(
  {
    entity: { kind: text, oldNames: ['entity_id'] },
    view: { kind: choice(['info', 'history', 'settings', 'related', 'details', 'add_to']), default: 'info' },
    large: { kind: flag },
    ignore_popup_card: { kind: flag },
    close: { kind: flag },
  },
  ({ entity, view, large, ignore_popup_card, close }) => {
    if (!entity || close) closeMoreInfo();
    else showMoreInfo({ entityId: entity, view, large, ignore_popup_card });
  },
);

export const notification = service(
  {
    message: { kind: label, default: '' },
    duration: { kind: duration, default: 3000 },
    dismissable: { kind: flag },
    action: { kind: action },
    action_text: { kind: buttonLabel },
  },
  (options, { start }) => {
    const buttonText = options.action_text?.trim();
    showTimedToast({
      message: options.message,
      duration: options.duration,
      dismissable: options.dismissable,
      action: buttonText ? { text: buttonText, action: () => start(options.action) } : undefined,
    });
  },
);
