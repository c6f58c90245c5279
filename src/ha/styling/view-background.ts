// The layers that `--uix-view-background` and its kin put behind the whole app.
import { listen } from '../core/events';
import { appElement, watchHass } from '../core/hass';
import type { Undo } from '../core/types';
import {
  addElement,
  fillWithCamera,
  fillWithCss,
  fillWithEntityPicture,
  fillWithImage,
  fillWithVideo,
  type Fill,
} from './background-fills';
import type { ReadVariable, Reader } from './icon-overrides';
import type { Offer } from './style-target';

interface Drawer extends HTMLElement {
  /** `modal` where the sidebar slides over the page. */
  type?: string;
}

interface LayerKind {
  variable: string;
  fill: Fill;
  isStream?: boolean;
  ownRules?: string;
}

interface Layer {
  value: string;
  element: HTMLElement;
  stop: Undo | void;
}

const NAME = 'view-background';

const RULES =
  ':host{position:fixed;inset:0;overflow:hidden;pointer-events:none}' +
  '.uix-bg-image,video{display:block;width:100%;height:100%;object-fit:cover;background:center/cover no-repeat}' +
  '.uix-spinner{position:absolute;inset:0;margin:auto;width:48px;height:48px;border-radius:50%;' +
  'border:3px solid #fff3;border-top-color:#fffb;animation:uix-spin .8s linear infinite}' +
  '@keyframes uix-spin{to{transform:rotate(1turn)}}';

/** A stream keeps its own shape, so its layer has to place it. */
const CAMERA_RULES =
  ':host{display:flex;flex-direction:column;align-items:var(--x,center);justify-content:var(--y,center)}' +
  'ha-camera-stream{width:100%;flex:none;' +
  'transform:translate(var(--uix-camera-pan-x,0),var(--uix-camera-pan-y,0)) scale(var(--uix-camera-zoom,1))}';

/** The backdrops of the open panel and of a dashboard, which would cover the layers. */
const UNCOVER = 'partial-panel-resolver::before{display:none!important}ha-panel-lovelace{--lovelace-background:none}';

const SPINNER_PATIENCE_MS = 30_000;

/** From the top layer down. */
const KINDS: LayerKind[] = [
  { variable: `${NAME}-camera-entity`, fill: fillWithCamera, isStream: true, ownRules: CAMERA_RULES },
  { variable: `${NAME}-image-entity`, fill: fillWithEntityPicture },
  { variable: `${NAME}-video`, fill: fillWithVideo, isStream: true },
  { variable: `${NAME}-image`, fill: fillWithImage },
  { variable: NAME, fill: fillWithCss },
];

const layers = new Map<LayerKind, Layer>();

function addLayer(kind: LayerKind, value: string): HTMLElement {
  const element = document.createElement('div');
  element.toggleAttribute(`uix-${NAME}`);
  const root = element.attachShadow({ mode: 'open' });
  addElement(root, 'style', { textContent: RULES + (kind.ownRules ?? '') });
  const spinner = addElement(root, 'div', { className: 'uix-spinner' });
  const loaded = () => spinner.remove();
  setTimeout(loaded, SPINNER_PATIENCE_MS);
  layers.set(kind, { value, element, stop: kind.fill(root, value, loaded) });
  return element;
}

function dropLayer(kind: LayerKind): void {
  const layer = layers.get(kind);
  layer?.stop?.();
  layer?.element.remove();
  layers.delete(kind);
}

/** Leaves room for the header and the sidebar, unless the layer is to cover them. */
function placeLayer({ style }: HTMLElement, sidebar: HTMLElement | undefined, read: ReadVariable): void {
  const coversAll = read(`${NAME}-cover`) === 'full';
  const sidebarWidth = sidebar && !coversAll ? sidebar.offsetWidth : 0;
  // The layer lies outside the app, which alone is turned round in a right-to-left language.
  const isRightToLeft = sidebar && getComputedStyle(sidebar).direction === 'rtl';
  style.top = coversAll ? '0' : 'var(--header-height,0)';
  style.setProperty(isRightToLeft ? 'right' : 'left', `${sidebarWidth}px`);
  style.setProperty(isRightToLeft ? 'left' : 'right', '0');
}

function alignment(position: string, start: string, end: string): string {
  if (position.includes(start)) return 'flex-start';
  return position.includes(end) ? 'flex-end' : '';
}

function aimCamera({ style }: HTMLElement, read: ReadVariable): void {
  for (const name of ['zoom', 'pan-x', 'pan-y']) style.setProperty(`--uix-camera-${name}`, read(`camera-${name}`));
  const position = read('camera-position');
  style.setProperty('--x', alignment(position, 'left', 'right'));
  style.setProperty('--y', alignment(position, 'top', 'bottom'));
}

function updateLayers(sidebar: HTMLElement | undefined, read: ReadVariable, offer: Offer): void {
  let above: HTMLElement | undefined;
  for (const kind of KINDS) {
    const written = read(kind.variable);
    // The theme key that styles the layers becomes a variable of the same name, and holds rules.
    const value = written.includes('{') ? '' : written;
    if (value !== layers.get(kind)?.value) dropLayer(kind);
    if (!value) continue;
    let element = layers.get(kind)?.element;
    if (!element) {
      element = addLayer(kind, value);
      (above ?? appElement())?.before(element);
      offer({ element, type: NAME });
    }
    placeLayer(element, sidebar, read);
    aimCamera(element, read);
    above = element;
  }
}

/** The reader for `ha-drawer`. `reread` has it run again. */
export function viewBackgroundReader(offer: Offer, reread: (drawer: Element) => void): Reader {
  let mainDrawer: Element | undefined;
  const refresh = () => {
    if (mainDrawer) reread(mainDrawer);
  };
  const uncover = document.createElement('style');
  uncover.textContent = UNCOVER;
  const resizes = new ResizeObserver(refresh);
  watchHass((hass, previous) => {
    if (hass.language !== previous?.language) refresh();
  });
  // Browsers drop the streams of a hidden tab.
  listen(document, 'visibilitychange', () => {
    if (document.hidden) return;
    KINDS.filter(({ isStream }) => isStream).forEach(dropLayer);
    refresh();
  });
  return (drawer: Drawer, read) => {
    const sidebar = drawer.querySelector<HTMLElement>('ha-sidebar');
    if (!sidebar) return;
    mainDrawer = drawer;
    resizes.observe(sidebar);
    updateLayers(drawer.type === 'modal' ? undefined : sidebar, read, offer);
    if (layers.size === 0) uncover.remove();
    else if (!uncover.parentNode) drawer.before(uncover);
  };
}
