import { isCast, whenHass } from '../core/hass';

interface Resource {
  type: string;
  url: string;
}

/** Home Assistant loads the resources in this list, if there is one, when a dashboard is first opened. */
const page: Window & { llResProm?: Promise<Resource[]> } = window;

let loading: Promise<void> | undefined;

function elementFor(type: string, address: string): HTMLElement | undefined {
  if (type === 'css') return Object.assign(document.createElement('link'), { rel: 'stylesheet', href: address });
  if (type === 'js') return Object.assign(document.createElement('script'), { src: address });
  if (type === 'module') return Object.assign(document.createElement('script'), { type, src: address });
  // Home Assistant no longer loads `html` either.
  return undefined;
}

function addressesInPage(): Set<string> {
  const scripts = [...document.scripts].map(({ src }) => src);
  const sheets = [...document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]')].map(({ href }) => href);
  return new Set([...scripts, ...sheets]);
}

async function load(): Promise<void> {
  const hass = await whenHass();
  // Cast and dashboards load them by themselves. Pages such as /home look like dashboards, and do not.
  if (isCast() || hass.panels?.[hass.panelUrl]?.component_name === 'lovelace') return;
  const resources = await hass.callWS<Resource[]>({ type: 'lovelace/resources' });
  const present = addressesInPage();
  for (const { type, url } of resources) {
    const address = new URL(url, hass.hassUrl()).href;
    const element = present.has(address) ? undefined : elementFor(type, address);
    if (element) document.head.append(element);
  }
  // A module runs once for each address, but a plain script would run again.
  page.llResProm = Promise.resolve(resources.filter(({ type }) => type === 'module'));
}

/** Custom cards come as dashboard resources, which Home Assistant loads only with a dashboard. */
export function loadCustomCards(): Promise<void> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}
