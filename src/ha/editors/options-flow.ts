// Home Assistant gives an integration one cog, and ours leads to its panel. So the panel opens the options itself.
import { whenHass } from '../core/hass';
import { loadPanelCode } from '../dashboard/cards';
import { atMost } from '../core/waiting';

interface Router extends HTMLElement {
  routerOptions?: { routes: Record<string, { load?(): Promise<unknown> } | undefined> };
}

interface EntryRow {
  _showOptions?(this: HTMLElement): void;
}

const ROW = 'ha-config-entry-row';
const LOADING_MS = 20_000;

async function loadEntryRow(): Promise<EntryRow | undefined> {
  await loadPanelCode('config');
  const settings: Router = document.createElement('ha-panel-config');
  await settings.routerOptions?.routes.integrations?.load?.();
  await atMost(LOADING_MS, customElements.whenDefined(ROW));
  return customElements.get(ROW)?.prototype;
}

/** Does what the cog in the entry's row would, with an element in the page standing in for that row. */
export async function showOptionsFlow(origin: HTMLElement, domain: string): Promise<void> {
  const hass = await whenHass();
  const [row, [entry], manifest] = await Promise.all([
    loadEntryRow(),
    hass.callWS<object[]>({ type: 'config_entries/get', domain }),
    hass.callWS<object>({ type: 'manifest/get', integration: domain }),
  ]);
  if (!row?._showOptions) throw new Error("Home Assistant's options dialog could not be opened. Update Bobbin.");
  row._showOptions.call(Object.assign(origin, { data: { entry }, manifest }));
}
