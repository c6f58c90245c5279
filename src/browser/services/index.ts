import { changeBrowserId } from './change-id';
import { moreInfo, navigate, notification, refresh } from './page';
import { closePopup, popup, setPopupStyle } from './popups';
import { delay, javascript, print, sequence } from './scripting';
import type { Service } from './service';
import { setTheme } from './theme';

/** What a browser can do. */
export const SERVICES: Record<string, Service> = {
  navigate,
  refresh,
  change_browser_id: changeBrowserId,
  more_info: moreInfo,
  popup,
  close_popup: closePopup,
  set_popup_style: setPopupStyle,
  notification,
  set_theme: setTheme,
  sequence,
  delay,
  console: print,
  javascript,
};
