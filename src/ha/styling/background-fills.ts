// What a layer of a view's or a card's background can show: a camera, a picture, a video or any CSS background.
import { report } from '../../problems';
import { listen } from '../core/events';
import { appElement, currentHass, watchHass } from '../core/hass';
import type { Undo } from '../core/types';
import { cardHelpers } from '../dashboard/cards';

/** Fills a layer, and calls `loaded` when there is something to see or never will be. `where` begins its problems. */
export type Fill = (root: ParentNode, value: string, loaded: () => void, where?: string) => Undo | void;

const VIEW_BACKGROUND = '--uix-view-background';

interface ContextRequest extends Event {
  context?: unknown;
  contextTarget?: unknown;
  callback?: unknown;
  subscribe?: boolean;
}

export function addElement(root: ParentNode, tag: string, properties: object): HTMLElement {
  const element = Object.assign(document.createElement(tag), properties);
  root.append(element);
  return element;
}

const addImage = (root: ParentNode) => addElement(root, 'div', { className: 'uix-bg-image' });

function showImage(element: HTMLElement, src: string, loaded: () => void): void {
  element.style.backgroundImage = `url(${JSON.stringify(src)})`;
  // A background fires no events, so an image with the same address tells when it is there.
  Object.assign(new Image(), { onload: loaded, onerror: loaded, src });
}

/** Calls `show` now and on each change of the entity's picture. While it has none, that is reported. */
function watchPicture(entity: string, where: string, loaded: () => void, show: (picture: string) => void): Undo {
  const pictureNow = () => currentHass()?.states[entity]?.attributes.entity_picture;
  let picture = pictureNow();
  let withdraw: Undo | undefined;
  const update = () => {
    withdraw?.();
    if (picture) return show(picture);
    loaded();
    const what = `${entity} has no picture.`;
    withdraw = report({ kind: 'entity', where, what, mend: 'Check its id.' });
  };
  const stop = watchHass(() => {
    if (pictureNow() === picture) return;
    picture = pictureNow();
    update();
  });
  update();
  return () => {
    stop();
    withdraw?.();
  };
}

function forwardToApp({ type, context, contextTarget, callback, subscribe }: ContextRequest): void {
  appElement()?.dispatchEvent(Object.assign(new Event(type), { context, contextTarget, callback, subscribe }));
}

function showStream(root: ParentNode, entity: string, loaded: () => void): void {
  const hass = currentHass();
  const stream = root.querySelector('ha-camera-stream') ?? addElement(root, 'ha-camera-stream', { muted: true });
  Object.assign(stream, { hass, stateObj: hass?.states[entity] });
  if (stream.shadowRoot) listen(stream.shadowRoot, 'load', loaded, { capture: true, once: true });
}

export const fillWithCamera: Fill = (root, entity, loaded, where = VIEW_BACKGROUND) =>
  watchPicture(entity, where, loaded, () => {
    // The stream asks the app for its connection, and a view's layer lies outside the app.
    if (root instanceof ShadowRoot) root.addEventListener('context-request', forwardToApp);
    // The stream's code comes with the cards that show one.
    void cardHelpers().then((helpers) => helpers.createCardElement({ type: 'picture-entity', entity }));
    void customElements.whenDefined('ha-camera-stream').then(() => showStream(root, entity, loaded));
  });

export const fillWithEntityPicture: Fill = (root, entity, loaded, where = VIEW_BACKGROUND) => {
  const image = addImage(root);
  return watchPicture(entity, where, loaded, (path) => {
    void currentHass()
      ?.callWS<{ path: string }>({ type: 'auth/sign_path', path, expires: 3600 })
      .catch(() => ({ path }))
      .then((signed) => showImage(image, path.startsWith('/') ? signed.path : path, loaded));
  });
};

export const fillWithVideo: Fill = (root, src, loaded) => {
  const playback = { muted: true, loop: true, autoplay: true, playsInline: true };
  addElement(root, 'video', { ...playback, oncanplay: loaded, onerror: loaded, src });
};

export const fillWithImage: Fill = (root, src, loaded) => showImage(addImage(root), src, loaded);

export const fillWithCss: Fill = (root, background, loaded) => {
  addImage(root).style.background = background;
  loaded();
};
