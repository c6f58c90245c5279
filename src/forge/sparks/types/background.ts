import { css } from 'lit';
import { MediaPicture } from '../../../button/view/media-picture';
import type { Undo } from '../../../ha/core/types';
import { backdropFor, type Styles } from '../../../ha/sparks/targets';
import {
  addElement,
  fillWithCamera,
  fillWithCss,
  fillWithEntityPicture,
  fillWithImage,
  fillWithVideo,
  type Fill,
} from '../../../ha/styling/background-fills';
import { choice, duration, text } from '../../../input/kinds';
import type { ConfigOf, Kind, OptionTable } from '../../../input/option-table';
import { isMap } from '../../../input/values';
import { length, styles } from '../parts/kinds';
import { COVER, makeAnchor } from '../parts/overlay';
import { markedElement, setAttributes, setStyles, styleElement } from '../parts/own-elements';
import { sparkType } from '../spark';

/** The value of CSS's `background`, or a map of its parts such as `color` and `size`. */
const backgroundStyles: Kind<Styles> = {
  ...styles,
  read(written, complain) {
    if (!isMap(written)) return { background: text.read(written, complain) };
    const parts = Object.entries(styles.read(written, complain) ?? {});
    return Object.fromEntries(parts.map(([name, value]) => [`background-${name}`, value]));
  },
};

/** `opacity_50`, or styles. */
const dissolving: Kind<Styles> = {
  ...styles,
  read(written, complain) {
    const percent = typeof written === 'string' ? /^opacity_([\d.]+)$/.exec(written.trim())?.[1] : undefined;
    return percent ? { opacity: String(Number(percent) / 100) } : styles.read(written, complain);
  },
};

const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'];

const OPTIONS = {
  camera_entity: { kind: text },
  image_entity: { kind: text },
  video_url: { kind: text },
  image_url: { kind: text },
  background: { kind: backgroundStyles },
  opacity: { kind: text },
  class: { kind: text },
  dissolve_target: { kind: dissolving, default: {} },
  camera_zoom: { kind: text, default: '1' },
  camera_pan_x: { kind: length, default: '0' },
  camera_pan_y: { kind: length, default: '0' },
  camera_position: { kind: choice(['center', 'top', 'bottom', 'left', 'right', ...CORNERS]), default: 'center' },
  /** Does nothing: the card is kept when a value changes, and its stream with it. */
  camera_stream_cache_ms: { kind: duration },
} satisfies OptionTable;

type Config = ConfigOf<typeof OPTIONS>;

const SPINNER_PATIENCE_MS = 30_000;

const SHEET = css`
  [data-uix-spark-bg-id] > :where(.uix-bg-image, video) {
    display: block;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
  [data-uix-spark-bg-id] > ha-camera-stream {
    width: 100%;
    flex: none;
    transform: var(--camera-transform);
  }
  .uix-spark-bg-spinner {
    position: absolute;
    inset: 0;
    margin: auto;
    width: 48px;
    height: 48px;
    border: 3px solid #fff3;
    border-top-color: #fffb;
    border-radius: 50%;
    animation: uix-spark-bg-spin 0.8s linear infinite;
  }
  @keyframes uix-spark-bg-spin {
    to {
      transform: rotate(1turn);
    }
  }
`;

const PICTURE: Styles = {
  'background-position': 'center',
  'background-size': 'cover',
  'background-repeat': 'no-repeat',
};

/** The value is undefined while its address is being looked up. */
function sourceOf(config: Config, media: MediaPicture): { fill: Fill; value: string | undefined } | undefined {
  if (config.camera_entity) return { fill: fillWithCamera, value: config.camera_entity };
  if (config.image_entity) return { fill: fillWithEntityPicture, value: config.image_entity };
  if (config.video_url) return { fill: fillWithVideo, value: media.addressOf(config.video_url) };
  if (config.image_url) return { fill: fillWithImage, value: media.addressOf(config.image_url) };
  return config.background && { fill: fillWithCss, value: 'none' };
}

function fillLayer(layer: HTMLElement, fill: Fill, value: string, where: string): Undo {
  layer.append(styleElement(SHEET.cssText));
  const spinner = addElement(layer, 'span', { className: 'uix-spark-bg-spinner' });
  const loaded = () => spinner.remove();
  const timer = setTimeout(loaded, SPINNER_PATIENCE_MS);
  const stop = fill(layer, value, loaded, where);
  return () => {
    clearTimeout(timer);
    stop?.();
  };
}

function alignment(position: string, start: string, end: string): string {
  if (position.includes(start)) return 'flex-start';
  return position.includes(end) ? 'flex-end' : 'center';
}

/** A stream keeps its own shape, so its layer has to place it. */
const cameraStyles = (config: Config): Styles => ({
  display: 'flex',
  'flex-direction': 'column',
  'align-items': alignment(config.camera_position, 'left', 'right'),
  'justify-content': alignment(config.camera_position, 'top', 'bottom'),
  '--camera-transform': `translate(${config.camera_pan_x}, ${config.camera_pan_y}) scale(${config.camera_zoom})`,
});

const layerStyles = (config: Config): Styles => ({
  ...COVER,
  'z-index': '-1',
  overflow: 'hidden',
  'pointer-events': 'none',
  opacity: config.opacity,
  ...(config.camera_entity ? cameraStyles(config) : {}),
});

/** Puts a camera, a picture, a video or any CSS background behind its target's content. */
export const background = sparkType({
  options: OPTIONS,
  create({ host, id, refresh }) {
    const media = new MediaPicture({
      get hass() {
        return host.hass;
      },
      redraw: refresh,
    });
    let layer: HTMLElement;

    return {
      show(config, { target, element, edits }) {
        const backdrop = backdropFor(target, host.element, refresh);
        makeAnchor(element, edits);
        edits.style(element, { isolation: 'isolate', ...config.dissolve_target });
        for (const [neighbour, its] of backdrop.neighbours) edits.style(neighbour, its);

        const { fill, value } = sourceOf(config, media) ?? {};
        if (!fill || !value) return;
        edits.hold(fill, value, () => {
          layer = markedElement('div', 'data-uix-spark-bg-id', id);
          return fillLayer(layer, fill, value, `${host.name}, background`);
        });
        setAttributes(layer, { class: config.class });
        setStyles(layer, { ...layerStyles(config), ...backdrop.layerStyles });
        edits.insert(layer, backdrop.parent, () => backdrop.parent.prepend(layer));
        const surface = layer.querySelector<HTMLElement>('.uix-bg-image');
        if (surface && fill === fillWithCss) setStyles(surface, config.background ?? {});
        else if (surface) edits.style(surface, { ...PICTURE, ...config.background });
      },
    };
  },
});
