import { hasOurIntegration } from '../../ha/core/browser-mod';
import { reloadPage } from '../../ha/page/page-actions';
import { flag, text } from '../../input/kinds';
import type { PlainMap } from '../../input/values';
import { loadWords, t } from '../../words';
import { deviceIdsByBrowser, namesBrowser } from '../targets';
import { service, type Context } from './service';

function formFields({ browser, hass }: Context, refresh: boolean): PlainMap[] {
  const known = [...deviceIdsByBrowser(hass).keys()];
  const idSelector = known.length > 0 ? { select: { options: known, custom_value: true, sort: true } } : { text: null };
  const fields: PlainMap[] = [
    {
      name: 'current_browser_id',
      label: t('Current browser ID'),
      selector: { text: null },
      default: browser.browserID,
      disabled: true,
    },
    { name: 'new_browser_id', label: t('New browser ID'), selector: idSelector },
  ];
  if (hasOurIntegration(hass)) {
    fields.push({ name: 'register', label: t('Register'), selector: { boolean: null }, default: browser.registered });
  }
  fields.push({ name: 'refresh', label: t('Reload the page'), selector: { boolean: null }, default: refresh });
  return fields;
}

/** The form's button calls this service again, with the answers. */
async function askForId(context: Context, refresh: boolean): Promise<void> {
  await loadWords();
  return context.runStep({
    service: 'popup',
    data: {
      title: t('Change browser ID'),
      content: formFields(context, refresh),
      left_button: t('Cancel'),
      right_button: t('Change'),
      right_button_appearance: 'accent',
      right_button_action: 'change_browser_id',
    },
  });
}

export const changeBrowserId = service(
  {
    current_browser_id: { kind: text },
    new_browser_id: { kind: text },
    register: { kind: flag },
    refresh: { kind: flag, default: true },
  },
  async ({ current_browser_id, new_browser_id, register, refresh }, context) => {
    const { browser, hass, complain } = context;
    if (!current_browser_id && !new_browser_id) return askForId(context, refresh);
    if (!current_browser_id) {
      complain('It is missing.', 'Give the ID that the browser has now.', 'current_browser_id');
      return;
    }
    if (!namesBrowser(current_browser_id, browser.browserID, hass)) return;
    const changed = await browser.changeIdentity({ id: new_browser_id, register });
    if (changed && refresh) await reloadPage();
  },
);
