import { ProblemError } from '../../problems';
import { isCast, whenHass } from '../core/hass';
import type { CardConfig, CardElement } from '../core/types';

export interface CardHelpers {
  createCardElement(config: CardConfig): CardElement;
  createBadgeElement(config: CardConfig): CardElement;
  createRowElement(config: object): HTMLElement;
  createHuiElement(config: object): HTMLElement;
  showEnterCodeDialog(origin: HTMLElement, params: Record<string, unknown>): Promise<string | null>;
  showPromptDialog(origin: HTMLElement, params: Record<string, unknown>): Promise<string | null>;
  showConfirmationDialog(origin: HTMLElement, params: Record<string, unknown>): Promise<boolean>;
  showAlertDialog(origin: HTMLElement, params: Record<string, unknown>): Promise<unknown>;
}

interface PanelResolver extends HTMLElement {
  _getRoutes?(panels: Record<string, object>): { routes: Record<string, { load?(): Promise<unknown> } | undefined> };
}

const page: Window & { loadCardHelpers?: () => Promise<CardHelpers> } = window;
let loading: Promise<CardHelpers> | undefined;

/** Loads the code of one of Home Assistant's panels without opening it. */
export async function loadPanelCode(component: string): Promise<void> {
  await whenHass();
  if (isCast()) return;
  await customElements.whenDefined('partial-panel-resolver');
  const resolver: PanelResolver = document.createElement('partial-panel-resolver');
  const router = resolver._getRoutes?.({ panel: { component_name: component, url_path: 'panel' } });
  await router?.routes.panel?.load?.();
}

async function load(): Promise<CardHelpers> {
  // The helpers come with the dashboard panel, which a settings page has not loaded.
  if (!page.loadCardHelpers) await loadPanelCode('lovelace');
  if (page.loadCardHelpers) return page.loadCardHelpers();
  throw new ProblemError({
    kind: 'hook',
    where: 'loadCardHelpers',
    what: "Home Assistant's card helpers could not be loaded.",
    mend: 'Open a dashboard first, and update Bobbin.',
  });
}

export function cardHelpers(): Promise<CardHelpers> {
  loading ??= load().catch((error: unknown) => {
    // The next caller tries again.
    loading = undefined;
    throw error;
  });
  return loading;
}
