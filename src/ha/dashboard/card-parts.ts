// The parts of Home Assistant that a card is built from, and that load late.
import { problemFrom, report } from '../../problems';
import { cardHelpers, type CardHelpers } from './cards';
import type { HomeAssistant } from '../core/types';

/** Dashboards' scripts expect the helpers on `window`. */
const page: Window & { cardHelpers?: CardHelpers } = window;
let helpers: CardHelpers | undefined;
let loading: Promise<void> | undefined;

function keepHelpers(loaded: CardHelpers): void {
  helpers = loaded;
  page.cardHelpers = loaded;
}

function reportFailure(error: unknown): void {
  report(problemFrom(error, { kind: 'hook', where: 'loadCardHelpers', mend: 'Reload the page.' }));
}

/** The helpers if they are there. If not, they are fetched, and `onLoaded` is called. */
export function loadedCardHelpers(onLoaded?: () => void): CardHelpers | undefined {
  if (helpers) return helpers;
  loading ??= cardHelpers().then(keepHelpers, reportFailure);
  if (onLoaded) {
    void loading.then(() => {
      if (helpers) onLoaded();
    });
  }
  return undefined;
}

/** `hui-image` comes with the picture cards. */
export function loadCameraImage(): void {
  if (customElements.get('hui-image')) return;
  loadedCardHelpers(loadCameraImage)?.createCardElement({ type: 'picture-entity', entity: 'camera.any' });
}

/** Home Assistant's elements are moving from a `hass` property to contexts. One that has moved would only keep it alive. */
export function hassFor(tag: string, hass: HomeAssistant): HomeAssistant | undefined {
  const element = customElements.get(tag);
  return !element || 'hass' in element.prototype ? hass : undefined;
}

/** An address that the browser can load. Any other than a media source's is returned as it is. */
export async function mediaAddress(hass: HomeAssistant, id: string): Promise<string> {
  if (!id.startsWith('media-source://')) return id;
  try {
    const { url } = await hass.callWS<{ url: string }>({ type: 'media_source/resolve_media', media_content_id: id });
    return url;
  } catch (error) {
    report(problemFrom(error, { kind: 'call', where: id, mend: 'Check that the file is there, under Media.' }));
    return '';
  }
}
