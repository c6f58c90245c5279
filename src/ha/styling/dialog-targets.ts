// What can be styled in dialogs and toasts.
import { onDefined } from '../core/define';
import { listen } from '../core/events';
import { expectElement } from '../core/expected';
import { hookMethod } from '../core/hooks';
import { addressedView } from '../dashboard/views';
import { lazyVariable } from './dialog-params';
import { select, typeClass, type Finder, type Host, type Offer, type TargetHooks } from './style-target';

interface DialogRequest {
  dialogTag?: string;
  dialogParams?: unknown;
}

const MORE_INFO = 'ha-more-info-dialog';
const FRAMES = ['ha-dialog', 'ha-adaptive-dialog', 'ha-adaptive-popover', 'ha-drawer', 'ha-md-dialog', 'ha-wa-dialog'];

/** The latest parameters of each kind of dialog. */
const opened = new Map<string, unknown>();
let viewTheme: { theme?: string } | undefined;

const frameOf = (dialog: Host) => FRAMES.map((tag) => dialog.shadowRoot?.querySelector(tag)).find(Boolean);

/** What a dialog's class leaves out of its tag: `ha-`, and the `hui-` of `hui-dialog-edit-card` and `-badge`. */
const TAG_PREFIX = /^hui-(?=dialog-edit-(?:card|badge)$)|ha-/;

const findDialog: Finder = (dialog, offer) => {
  const element = frameOf(dialog);
  if (!element) return;
  const tag = dialog.localName;
  const variables = lazyVariable('params', opened.get(tag) ?? dialog._params ?? dialog.params);
  offer({ element, type: 'dialog', variables, light: true, className: typeClass(tag.replace(TAG_PREFIX, '')) });
};

function noteMoreInfo(params: unknown): void {
  const theme = addressedView()?.config.theme;
  opened.set(MORE_INFO, params);
  viewTheme = theme && theme !== 'default' ? { theme } : undefined;
}

const findMoreInfo: Finder = (dialog, offer) => {
  const element = dialog.shadowRoot?.querySelector('ha-adaptive-dialog') ?? frameOf(dialog);
  if (!element) return;
  if (!opened.has(MORE_INFO)) noteMoreInfo({ entityId: dialog._entityId });
  const variables = lazyVariable('config', opened.get(MORE_INFO));
  offer({ element, type: 'more-info', block: viewTheme, variables, light: true });
};

const findToasts: Finder = (manager, offer) => {
  select(manager, 'ha-toast').forEach((element, index) => {
    // Older releases show one toast at a time.
    const variables = lazyVariable('params', manager._notifications?.[index]?.parameters ?? manager._parameters);
    offer({ element, type: 'toast', variables, light: true, className: typeClass(manager.localName) });
  });
};

const findNotification: Finder = (element, offer) => {
  const type = element.localName;
  offer({ element, type, variables: { notification: element.notification }, className: typeClass(type) });
};

export const DIALOG_TARGETS: TargetHooks = {
  [MORE_INFO]: { after: ['update'], find: findMoreInfo },
  'notification-manager': { after: ['update'], find: findToasts },
  'persistent-notification-item': { after: ['update'], find: findNotification },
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
  const onShowDialog = ({ detail }: CustomEvent<DialogRequest | null>) => {
    if (!detail?.dialogTag) return;
    opened.set(detail.dialogTag, detail.dialogParams);
    hookDialog(detail.dialogTag, offer);
  };
  listen(window, 'show-dialog', onShowDialog, capture);
  listen(window, 'hass-more-info', () => expectElement(MORE_INFO), capture);
  listen(window, 'hass-notification', () => expectElement('notification-manager'), capture);
  hookMethod(MORE_INFO, 'showDialog', { before: (_, params) => noteMoreInfo(params) });
  // Those that were opened before we started.
  for (const dialog of select(app, '*')) {
    if (!dialog.closeDialog || hooked.has(dialog.localName)) continue;
    hookDialog(dialog.localName, offer);
    findDialog(dialog, offer);
  }
}
