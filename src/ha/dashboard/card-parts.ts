// The parts of Home Assistant that a card is built from, and that load late.
import { problemFrom, report } from '../../problems';
import { cardHelpers, type CardHelpers } from './cards';
import type { HomeAssistant } from '../core/types';

/** Dashboards' scripts expect the helpers on `window`. */
const page = window as { cardHelpers?: CardHelpers };
let helpers: CardHelpers | undefined;
let loading: Promise<unknown> | undefined;

/** The helpers if they are there. If not, they are fetched, and `onLoaded` is called. */
export function loadedCardHelpers(onLoaded?: () => void): CardHelpers | undefined {
  if (helpers) return helpers;
  loading ??= cardHelpers().then(
    (loaded) => (page.cardHelpers = helpers = loaded),
    (error: unknown) =>
      report(problemFrom(error, { kind: 'hook', where: 'loadCardHelpers', mend: 'Reload the page.' })),
  );
  if (onLoaded) void loading.then(() => helpers && onLoaded());
  return undefined;
}

/** `hui-image` comes with the picture cards. */
export function loadCameraImage(): void {
  if (!customElements.get('hui-image'))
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
    return (await hass.callWS<{ url: string }>({ type: 'media_source/resolve_media', media_content_id: id })).url;
  } catch (error) {
    report(problemFrom(error, { kind: 'call', where: id, mend: 'Check that the file is there, under Media.' }));
    return '';
  }
}
