import { listen } from '../ha/core/events';
import { closeMediaBrowser } from '../ha/page/page-chrome';
import { asNumber, isMap, type PlainMap } from '../input/values';
import { messageOf, report } from '../problems';
import { api, on } from './api';
import { showPrompt, SILENCE } from './interaction';
import { sendUpdate } from './updates';

const POPUP_TAG = 'media_player';
const POSITION_INTERVAL = 3000;

const audio = new Audio();
const video = Object.assign(document.createElement('video'), { controls: true, playsInline: true });
video.style.width = '100%';

let player: HTMLMediaElement = audio;
let extra: PlainMap = {};
let stopped = false;
let soundBlocked = false;
let videoBlocked = false;
/** What a touch should set right: playback that was refused, or that went ahead without sound. */
let onTouch: (() => void) | undefined;
let lastPublished = 0;

const source = (element = player) => (element.src === SILENCE ? '' : element.src);
const isRefusal = (error: unknown) => (error as Error).name === 'NotAllowedError';

function publish(): void {
  lastPublished = Date.now();
  const src = source();
  const { popup: _, ...shown } = extra;
  sendUpdate({
    player: {
      state: !src ? 'off' : stopped || player.ended || player.error ? 'stopped' : player.paused ? 'paused' : 'playing',
      src,
      volume: player.volume,
      muted: player.muted,
      ...(src && { media_duration: player.duration, media_position: player.currentTime }),
      extra: { ...shown, videoInteractionRequired: videoBlocked, audioInteractionRequired: soundBlocked },
    },
  });
  api.emit('browser-mod-player-update');
}

function unload(element: HTMLMediaElement): void {
  element.removeAttribute('src');
  element.load();
}

/** Tries silence on each idle element, as Safari gives its permission element by element. */
async function checkSound(touched: boolean): Promise<void> {
  const isBlocked = async (element: HTMLMediaElement) => {
    if (source(element)) return false;
    element.src = SILENCE;
    const refused = await element.play().then(() => false, isRefusal);
    if (element.src === SILENCE) unload(element);
    return refused;
  };
  soundBlocked = (await Promise.all([audio, video].map(isBlocked))).includes(true);
  const forced = !touched && api.settings.forceFullInteraction;
  showPrompt(forced ? 'full' : !soundBlocked ? 'none' : touched && api.settings.fullInteraction ? 'full' : 'icon');
  if (soundBlocked || forced) awaitTouch();
  publish();
}

let stopWaiting: (() => void)[] = [];

function awaitTouch(): void {
  stopWaiting.forEach((stop) => stop());
  const touched = () => {
    stopWaiting.forEach((stop) => stop());
    onTouch?.();
    onTouch = undefined;
    videoBlocked = false;
    void checkSound(true);
  };
  stopWaiting = ['click', 'touchend', 'keydown'].map((type) => listen(window, type, touched, { capture: true }));
}

async function resume(): Promise<void> {
  stopped = false;
  if (player === video && !video.isConnected) {
    closeMediaBrowser();
    // A video pauses by itself when it leaves the page, so the popup needs no dismiss action.
    void api.showPopup({
      content: video,
      initial_style: 'wide',
      ...(isMap(extra.popup) && extra.popup),
      tag: POPUP_TAG,
    });
  }
  try {
    await player.play();
  } catch (error) {
    if (isRefusal(error)) await playWithoutSound();
    else if ((error as Error).name !== 'AbortError') {
      report({
        kind: 'call',
        where: "This browser's media player",
        what: messageOf(error),
        mend: 'Check the address and the format.',
      });
    }
  }
  publish();
}

/** Sound that is refused is dropped, as an announcement would mean nothing by the next touch. Video goes ahead muted. */
async function playWithoutSound(): Promise<void> {
  soundBlocked = true;
  showPrompt('icon');
  awaitTouch();
  if (player !== video || video.muted) return;
  video.muted = true;
  onTouch = () => (video.muted = false);
  videoBlocked = await video.play().then(() => false, isRefusal);
}

const closeVideo = () => video.isConnected && void api.closePopup({ tag: POPUP_TAG });

function play({ media_content_id, media_type, extra: given }: PlainMap): void {
  if (typeof media_content_id === 'string') {
    const next = /^(video|movie|episode|tvshow)/.test(String(media_type)) ? video : audio;
    if (next !== player) {
      unload(player);
      closeVideo();
      Object.assign(next, { volume: player.volume, muted: player.muted });
    }
    player = api.player = next;
    player.src = media_content_id;
    extra = isMap(given) ? given : {};
  }
  if (source()) void resume();
}

const COMMANDS: Record<string, (data: PlainMap) => void> = {
  play,
  pause: () => player.pause(),
  stop() {
    stopped = true;
    player.pause();
    player.currentTime = 0;
    closeVideo();
  },
  'set-volume': ({ volume_level }) =>
    (player.volume = Math.min(1, Math.max(0, asNumber(volume_level) ?? player.volume))),
  mute: ({ mute }) => (player.muted = Boolean(mute ?? !player.muted)),
  seek: ({ position }) => (player.currentTime = asNumber(position) ?? 0),
  'turn-off'() {
    closeVideo();
    unload(player);
    extra = {};
  },
};

export function startPlayer(): void {
  api.player = player;
  for (const [name, run] of Object.entries(COMMANDS)) {
    on(`command-player-${name}`, (data) => {
      run(data ?? {});
      publish();
    });
  }
  for (const element of [audio, video]) {
    for (const type of ['playing', 'pause', 'ended', 'volumechange', 'seeked', 'durationchange', 'error'])
      listen(element, type, publish);
    listen(element, 'play', () => source(element) && (stopped = false));
    listen(element, 'timeupdate', () => Date.now() - lastPublished > POSITION_INTERVAL && publish());
  }
  const stop = on('browser-mod-entities-update', () => {
    if (!api.playerEnabled) return;
    stop();
    void checkSound(false);
  });
}
