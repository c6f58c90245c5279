// What can be styled in dialogs and toasts.
import type { PlainMap } from '../../input/values';
import { onDefined } from '../core/define';
import { listen } from '../core/events';
import { expectElement } from '../core/expected';
import { hookMethod } from '../core/hooks';
import { addressedView } from '../dashboard/views';
import { select, typeClass, type Finder, type Hooked, type Host, type Offer } from './style-target';

const MORE_INFO = 'ha-more-info-dialog';
const FRAMES = ['ha-dialog', 'ha-adaptive-dialog', 'ha-adaptive-popover', 'ha-drawer', 'ha-md-dialog', 'ha-wa-dialog'];

/** The latest parameters of each kind of dialog. */
const opened = new Map<string, unknown>();
let viewTheme: { theme?: string } | undefined;

/** A copy that can go to the server: no functions, elements or cycles. */
export function plain(value: unknown, around: unknown[] = []): unknown {
  if (typeof value === 'function' || value instanceof Node || around.includes(value)) return undefined;
  if (!value || typeof value !== 'object' || value instanceof Date) return value;
  const entries = Object.entries(value)
    .map(([key, item]) => [key, around.length < 12 ? plain(item, [...around, value]) : undefined])
    .filter(([, item]) => item !== undefined);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

const copies = new WeakMap<object, unknown>();

/** Parameters can hold a whole dashboard, so they are copied only if a style is there to read them. */
const lazily = (name: string, params: unknown): PlainMap => ({
  get [name]() {
    const key = Object(params) as object;
    if (!copies.has(key)) copies.set(key, plain(params ?? {}));
    return copies.get(key);
  },
});

const frameOf = (dialog: Host) => FRAMES.map((tag) => dialog.shadowRoot?.querySelector(tag)).find(Boolean);

const findDialog: Finder = (dialog, offer) => {
  const element = frameOf(dialog);
  const tag = dialog.localName;
  const className = typeClass(tag.replace(/^hui-(?=dialog-edit-(card|badge)$)|ha-/, ''));
  const variables = lazily('params', opened.get(tag) ?? dialog._params ?? dialog.params);
  if (element) offer({ element, type: 'dialog', variables, light: true, className });
};

function noteMoreInfo(params: unknown): void {
  const theme = addressedView()?.config.theme;
  opened.set(MORE_INFO, params);
  viewTheme = theme && theme !== 'default' ? { theme } : undefined;
}

export const DIALOG_TARGETS: Hooked = {
  [MORE_INFO]: [
    'update',
    (dialog, offer) => {
      const element = select(dialog, 'ha-adaptive-dialog')[0] ?? frameOf(dialog);
      if (!element) return;
      if (!opened.has(MORE_INFO)) noteMoreInfo({ entityId: dialog._entityId });
      offer({
        element,
        type: 'more-info',
        block: viewTheme,
        variables: lazily('config', opened.get(MORE_INFO)),
        light: true,
      });
    },
  ],
  'notification-manager': [
    'update',
    (manager, offer) => {
      const stacked = manager._notifications as { parameters: unknown }[] | undefined;
      select(manager, 'ha-toast').forEach((element, index) => {
        const variables = lazily('params', stacked?.[index]?.parameters ?? manager._parameters);
        offer({ element, type: 'toast', variables, light: true, className: typeClass(manager.localName) });
      });
    },
  ],
  'persistent-notification-item': [
    'update',
    (element, offer) => {
      const type = element.localName;
      offer({ element, type, variables: { notification: element.notification }, className: typeClass(type) });
    },
  ],
};

const hooked = new Set([MORE_INFO]);

function hookDialog(tag: string, offer: Offer): void {
  if (hooked.has(tag)) return;
  hooked.add(tag);
  onDefined(tag, ({ prototype }) => {
    if ('update' in prototype) hookMethod<Host>(tag, 'update', { after: (dialog) => findDialog(dialog, offer) });
  });
}

/** Any element can be a dialog, so each kind is hooked as it is first asked for. */
export function watchDialogs(app: Element, offer: Offer): void {
  const capture = { capture: true };
  listen<CustomEvent<{ dialogTag?: string; dialogParams?: unknown } | null>>(
    window,
    'show-dialog',
    ({ detail }) => {
      if (!detail?.dialogTag) return;
      opened.set(detail.dialogTag, detail.dialogParams);
      hookDialog(detail.dialogTag, offer);
    },
    capture,
  );
  listen(window, 'hass-more-info', () => expectElement(MORE_INFO), capture);
  listen(window, 'hass-notification', () => expectElement('notification-manager'), capture);
  hookMethod(MORE_INFO, 'showDialog', { before: (_, params) => noteMoreInfo(params) });
  for (const dialog of select(app, '*')) {
    if (!dialog.closeDialog || hooked.has(dialog.localName)) continue;
    hookDialog(dialog.localName, offer);
    findDialog(dialog, offer);
  }
}
