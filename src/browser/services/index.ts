import { changeBrowserId } from './change-id';
import type { Service } from './context';
import { moreInfo, navigate, notification, refresh } from './page';
import { closePopup, popup, setPopupStyle } from './popups';
import { delay, javascript, print, sequence } from './scripting';
import { setTheme } from './theme';

/** What a browser can do, with the parameters to check for misspellings. */
export const SERVICES: Record<string, [run: Service, parameters?: string]> = {
  navigate: [navigate, 'path'],
  refresh: [refresh, 'local_storage_items'],
  change_browser_id: [changeBrowserId, 'current_browser_id new_browser_id register refresh'],
  more_info: [moreInfo, 'entity entity_id view large ignore_popup_card close'],
  popup: [popup],
  close_popup: [closePopup, 'all tag'],
  set_popup_style: [setPopupStyle, 'all tag style direction'],
  notification: [notification, 'message duration dismissable action action_text'],
  set_theme: [setTheme, 'theme dark primaryColor accentColor'],
  sequence: [sequence, 'sequence'],
  delay: [delay, 'time'],
  console: [print],
  javascript: [javascript],
};
