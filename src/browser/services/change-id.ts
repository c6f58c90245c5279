import { hasOurIntegration } from '../../ha/core/browser-mod';
import { deviceIdsByBrowser, namesBrowser } from '../targets';
import type { Context, Service } from './context';
import { reloadPage } from './page';

function ask({ api, hass, options, nested }: Context): Promise<void> {
  const field = (name: string, label: string, selector: object, preset?: unknown) => ({
    name,
    label,
    selector,
    default: preset,
  });
  const known = [...deviceIdsByBrowser(hass).keys()];
  const content = [
    { ...field('current_browser_id', 'Current browser ID', { text: null }, api.browserID), disabled: true },
    field(
      'new_browser_id',
      'New browser ID',
      known.length ? { select: { options: known, custom_value: true, sort: true } } : { text: null },
    ),
    ...(hasOurIntegration(hass) ? [field('register', 'Register', { boolean: null }, api.registered)] : []),
    field('refresh', 'Reload the page', { boolean: null }, options.flag('refresh') ?? true),
  ];
  const buttons = { left_button: 'Cancel', right_button: 'Change', right_button_appearance: 'accent' };
  return nested({
    service: 'popup',
    data: { title: 'Change browser ID', content, ...buttons, right_button_action: 'change_browser_id' },
  });
}

export const changeBrowserId: Service = async (context) => {
  const { api, hass, options } = context;
  const current = options.name('current_browser_id');
  const next = options.name('new_browser_id');
  if (!current && !next) return ask(context);
  if (!current)
    return options.complain('current_browser_id', 'It is missing.', 'Give the ID that the browser has now.');
  if (!namesBrowser(current, api.browserID, hass)) return;
  const changed = await api.changeIdentity({ id: next, register: options.flag('register') });
  if (changed && (options.flag('refresh') ?? true)) await reloadPage();
};
