// Apps, and custom panels that load in an iframe. Their content is another document, with other classes.
import { listen } from '../core/events';
import { hookMethod } from '../core/hooks';
import type { Base } from '../core/tree';
import { panelElement } from '../dashboard/dashboard';
import { shadowOf, wakeOnRootsIn, whenFilled } from './late-roots';

interface FramedPanel extends HTMLElement {
  panel?: { config?: { _panel_custom?: { name?: string } } | null };
  _addon?: { slug: string };
}

export interface FrameContent {
  /** The panel, whose theme the content gets. */
  host: HTMLElement;
  /** What may follow `uix-` in a theme's key for it. The first that the theme has is used. */
  types: string[];
  /** Where its style is rooted. `retry` runs when that may have changed. */
  findBase(retry: () => void): Base | undefined;
}

/** Where an app comes from, as `a0d7b954_` in `a0d7b954_nodered`. */
const REPOSITORY = /^(?:core|local|[\da-f]{8})_/;

function baseIn(page: Document, tag: string | undefined, retry: () => void): Base | undefined {
  wakeOnRootsIn(page.defaultView);
  if (!tag) return page.body;
  const element = page.querySelector(CSS.escape(tag));
  if (element) return shadowOf(element, retry) ?? element;
  whenFilled(page.body, retry);
  return undefined;
}

/** Undefined unless the open panel has a frame of our own origin. */
export function openFrameContent(): FrameContent | undefined {
  const host: FramedPanel | undefined = panelElement();
  const slug = host?._addon?.slug;
  const tag = host?.panel?.config?._panel_custom?.name;
  const frame = slug
    ? host.shadowRoot?.querySelector('iframe')
    : host?.querySelector<HTMLIFrameElement>(':scope > iframe');
  const page = frame?.contentDocument;
  const name = slug ?? tag;
  if (!host || !name || !page?.body) return undefined;
  return { host, types: [name, name.replace(REPOSITORY, '')], findBase: (retry) => baseIn(page, tag, retry) };
}

/** Calls back when such a panel opens or closes, and when its frame has loaded a page. */
export function watchFramedPanels(changed: () => void): void {
  // Adding the same listener again does nothing.
  const watchLoads = (app: HTMLElement | undefined) => {
    if (app?.localName === 'ha-panel-app' && app.shadowRoot) listen(app.shadowRoot, 'load', changed, { capture: true });
  };
  hookMethod('ha-panel-app', 'update', { after: watchLoads });
  hookMethod('ha-panel-custom', 'registerIframe', { after: changed });
  for (const tag of ['ha-panel-app', 'ha-panel-custom']) hookMethod(tag, 'disconnectedCallback', { after: changed });
  watchLoads(panelElement());
}
