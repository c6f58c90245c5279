// The layers that `--uix-view-background` and its kin put behind the whole app.
import { report } from '../../problems';
import { cardHelpers } from '../dashboard/cards';
import { listen } from '../core/events';
import { appElement, currentHass, watchHass } from '../core/hass';
import type { ReadVariable, Reader } from './icon-overrides';
import type { Host, Offer } from './style-target';
import type { Undo } from '../core/types';

const NAME = 'view-background';

const RULES =
  ':host{position:fixed;inset:0;overflow:hidden;pointer-events:none;display:flex;flex-direction:column;' +
  'align-items:var(--x,center);justify-content:var(--y,center)}' +
  '.uix-bg-image,video{width:100%;height:100%;object-fit:cover;background:center/cover no-repeat}' +
  'ha-camera-stream{width:100%;flex:none;' +
  'transform:translate(var(--uix-camera-pan-x,0),var(--uix-camera-pan-y,0)) scale(var(--uix-camera-zoom,1))}' +
  '.uix-spinner{position:absolute;inset:0;margin:auto;width:48px;height:48px;border-radius:50%;' +
  'border:3px solid #fff3;border-top-color:#fffb;animation:uix-spin .8s linear infinite}' +
  '@keyframes uix-spin{to{transform:rotate(1turn)}}';

/** The backdrops of the open panel and of a dashboard, which would cover the layers. */
const UNCOVER = 'partial-panel-resolver::before{display:none!important}ha-panel-lovelace{--lovelace-background:none}';

/** Fills a layer, and calls `loaded` when there is something to see or never will be. */
type Fill = (root: ShadowRoot, value: string, loaded: () => void) => Undo | void;

const add = (root: ParentNode, tag: string, properties: object) =>
  root.appendChild(Object.assign(document.createElement(tag), properties) as Host);

const addImage = (root: ShadowRoot) => add(root, 'div', { className: 'uix-bg-image' }).style;

function showImage(style: CSSStyleDeclaration, src: string, loaded: () => void): void {
  style.backgroundImage = `url(${JSON.stringify(src)})`;
  Object.assign(new Image(), { onload: loaded, onerror: loaded, src });
}

/** Calls back now and on each change of an entity that has a picture. */
function withPicture(entity: string, loaded: () => void, show: (picture: string) => void): Undo {
  let shown: string | undefined | null = null;
  let withdraw: Undo | undefined;
  const check = () => {
    const picture = currentHass()?.states[entity]?.attributes.entity_picture;
    if (picture === shown) return;
    shown = picture;
    withdraw?.();
    if (picture) return show(picture);
    loaded();
    withdraw = report({
      kind: 'entity',
      where: `--uix-${NAME}`,
      what: `${entity} has no picture.`,
      mend: 'Check its id.',
    });
  };
  const stop = watchHass(check);
  check();
  return () => {
    stop();
    withdraw?.();
  };
}

function askApp(event: Event): void {
  const { context, contextTarget, callback, subscribe } = event as unknown as Record<string, unknown>;
  appElement()?.dispatchEvent(Object.assign(new Event(event.type), { context, contextTarget, callback, subscribe }));
}

/** By the variable's suffix, from the top layer down. */
const FILLS: Record<string, Fill> = {
  '-camera-entity': (root, entity, loaded) =>
    withPicture(entity, loaded, () => {
      const show = () => {
        const hass = currentHass();
        const stream = root.querySelector<Host>('ha-camera-stream') ?? add(root, 'ha-camera-stream', { muted: true });
        Object.assign(stream, { hass, stateObj: hass?.states[entity] });
        if (stream.shadowRoot) listen(stream.shadowRoot, 'load', loaded, { capture: true, once: true });
      };
      // The stream asks the app for its connection, and the layer lies outside the app.
      root.addEventListener('context-request', askApp);
      // The stream's code comes with the cards that show one.
      void cardHelpers().then((helpers) => helpers.createCardElement({ type: 'picture-entity', entity }));
      void customElements.whenDefined('ha-camera-stream').then(show);
    }),
  '-image-entity': (root, entity, loaded) => {
    const style = addImage(root);
    return withPicture(entity, loaded, (path) => {
      void currentHass()
        ?.callWS<{ path: string }>({ type: 'auth/sign_path', path, expires: 3600 })
        .catch(() => ({ path }))
        .then((signed) => showImage(style, path.startsWith('/') ? signed.path : path, loaded));
    });
  },
  '-video': (root, src, loaded) => {
    add(root, 'video', {
      muted: true,
      loop: true,
      autoplay: true,
      playsInline: true,
      oncanplay: loaded,
      onerror: loaded,
      src,
    });
  },
  '-image': (root, src, loaded) => showImage(addImage(root), src, loaded),
  '': (root, value, loaded) => {
    addImage(root).background = value;
    loaded();
  },
};

const layers = new Map<string, { value: string; element: HTMLElement; stop: Undo | void }>();

function drop(suffix: string): void {
  const layer = layers.get(suffix);
  layer?.stop?.();
  layer?.element.remove();
  layers.delete(suffix);
}

function position({ style }: HTMLElement, sidebar: HTMLElement | null, read: ReadVariable): void {
  const full = read(`${NAME}-cover`) === 'full';
  style.top = full ? '0' : 'var(--header-height,0)';
  // The layer lies outside the app, which alone is turned round in a right-to-left language.
  const [sidebarSide, otherSide] =
    sidebar && getComputedStyle(sidebar).direction === 'rtl' ? ['right', 'left'] : ['left', 'right'];
  style.setProperty(sidebarSide, `${(!full && sidebar?.offsetWidth) || 0}px`);
  style.setProperty(otherSide, '0');
  for (const name of ['zoom', 'pan-x', 'pan-y']) style.setProperty(`--uix-camera-${name}`, read(`camera-${name}`));
  const place = read('camera-position');
  const side = (start: string, end: string) =>
    place.includes(start) ? 'flex-start' : place.includes(end) ? 'flex-end' : '';
  style.setProperty('--x', side('left', 'right'));
  style.setProperty('--y', side('top', 'bottom'));
}

/** The reader for `ha-drawer`. `reread` has it run again. */
export function viewBackgroundReader(offer: Offer, reread: (drawer: Element) => void): Reader {
  let main: Element | undefined;
  const uncover = Object.assign(document.createElement('style'), { textContent: UNCOVER });
  const resizes = new ResizeObserver(() => main && reread(main));
  watchHass((hass, previous) => hass.language !== previous?.language && main && reread(main));
  // Browsers drop the streams of a hidden tab.
  listen(document, 'visibilitychange', () => {
    if (document.hidden || !main) return;
    ['-camera-entity', '-video'].forEach(drop);
    reread(main);
  });
  return (drawer, read) => {
    const sidebar = drawer.querySelector<HTMLElement>('ha-sidebar');
    if (!sidebar) return;
    main = drawer;
    resizes.observe(sidebar);
    let above: HTMLElement | undefined;
    for (const [suffix, fill] of Object.entries(FILLS)) {
      // The theme key that styles the layers becomes a variable of the same name, and holds rules.
      const value = read(NAME + suffix).replace(/[^]*\{[^]*/, '');
      if (value !== layers.get(suffix)?.value) drop(suffix);
      if (!value) continue;
      let element = layers.get(suffix)?.element;
      if (!element) {
        element = document.createElement('div');
        element.toggleAttribute(`uix-${NAME}`);
        const root = element.attachShadow({ mode: 'open' });
        add(root, 'style', { textContent: RULES });
        const spinner = add(root, 'div', { className: 'uix-spinner' });
        const loaded = () => spinner.remove();
        setTimeout(loaded, 30_000);
        layers.set(suffix, { value, element, stop: fill(root, value, loaded) });
        (above ?? appElement())?.before(element);
        offer({ element, type: NAME });
      }
      position(element, drawer.type === 'modal' ? null : sidebar, read);
      above = element;
    }
    if (!above) uncover.remove();
    else if (!uncover.parentNode) drawer.before(uncover);
  };
}
