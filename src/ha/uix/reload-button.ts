// The button on Tools > YAML that reads the foundry files again.
import { messageOf } from '../../problems';
import { listen } from '../core/events';
import { whenHass } from '../core/hass';
import { hookMethod } from '../core/hooks';
import { walk } from '../core/tree';
import { showToast } from '../dialogs/toast';

interface ProgressButton extends HTMLElement {
  appearance?: string;
  progress?: boolean;
  actionSuccess?(): void;
  actionError?(): void;
}

interface FileError {
  file_path: string;
  error_key: string;
  /** UIX's integration gives none. */
  message?: string;
}

const BUTTON_ID = 'uix-reload-foundries-btn';
/** The page's tag, and its former one. */
const PAGES = ['tools-yaml-config', 'developer-yaml-config'];
const READING_TIME_MS = 15_000;

async function faultsAfterReload(): Promise<string[]> {
  const hass = await whenHass();
  await hass.callWS({ type: 'uix/reload_foundry_files' });
  const { errors } = await hass.callWS<{ errors: FileError[] }>({ type: 'uix/check_foundry_files' });
  return errors.map(({ file_path, error_key, message }) => message ?? `${file_path}: ${error_key}`);
}

async function reload(button: ProgressButton): Promise<void> {
  button.progress = true;
  const faults = await faultsAfterReload().catch((error: unknown) => [messageOf(error)]);
  button.progress = false;
  if (faults.length === 0) return button.actionSuccess?.();
  button.actionError?.();
  showToast({ message: `${faults.join('. ')}.`, duration: READING_TIME_MS, dismissable: true });
}

function addButton({ shadowRoot }: HTMLElement): void {
  const firstRow = shadowRoot?.querySelector('ha-call-service-button')?.parentElement;
  if (!firstRow || shadowRoot?.getElementById(BUTTON_ID)) return;
  const button: ProgressButton = document.createElement('ha-progress-button');
  button.id = BUTTON_ID;
  button.appearance = 'plain';
  button.textContent = 'Foundries';
  listen(button, 'click', () => reload(button));
  const row = document.createElement('div');
  row.className = 'card-actions';
  row.append(button);
  // At the end of the list, its own message would cover it.
  firstRow.after(row);
}

export function offerFoundryReload(): void {
  for (const tag of PAGES) hookMethod(tag, 'update', { after: addButton });
  const mayBeOpen = PAGES.some((tag) => customElements.get(tag));
  if (!mayBeOpen) return;
  walk(document.body, (element) => {
    if (PAGES.includes(element.localName)) addButton(element);
  });
}
