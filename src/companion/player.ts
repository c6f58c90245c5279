// This browser as a media player.
import { listen } from '../ha/core/events';
import type { Undo } from '../ha/core/types';
import { closeMediaBrowser } from '../ha/page/page-chrome';
import { asNumber, isMap, type PlainMap } from '../input/values';
import { messageOf, report } from '../problems';
import { api, on, onceWhen } from './api';
import { showPrompt, SILENCE, type Prompt } from './interaction';
import { sendUpdate } from './updates';

const POPUP_TAG = 'media_player';
const POSITION_INTERVAL_MS = 3000;
const VIDEO_TYPES = ['video', 'movie', 'episode', 'tvshow'];
const TOUCH_EVENTS = ['click', 'touchend', 'keydown'];
const STATE_EVENTS = ['playing', 'pause', 'ended', 'volumechange', 'seeked', 'durationchange', 'error'];

const audio = new Audio();
const video = document.createElement('video');
video.controls = true;
video.playsInline = true;
video.style.width = '100%';

let player: HTMLMediaElement = audio;
/** What came with the media: its title and the like, and under `popup` the options of a video's popup. */
let extra: PlainMap = {};
/** A media element knows only playing and paused. */
let stopped = false;
let soundBlocked = false;
let videoBlocked = false;
/** What a touch should set right: playback that was refused, or that went ahead without sound. */
let onTouch: (() => void) | undefined;
let stopWaitingForTouch: Undo[] = [];
let lastPublished = 0;

const source = (element = player) => (element.src === SILENCE ? '' : element.src);
const isNamed = (error: unknown, name: string) => isMap(error) && error.name === name;

/** Tries to play, and tells whether the browser forbade it. Any other failure does not count. */
async function isForbiddenToPlay(element: HTMLMediaElement): Promise<boolean> {
  try {
    await element.play();
    return false;
  } catch (error) {
    return isNamed(error, 'NotAllowedError');
  }
}

function playerState(): 'off' | 'stopped' | 'paused' | 'playing' {
  if (!source()) return 'off';
  if (stopped || player.ended || player.error) return 'stopped';
  return player.paused ? 'paused' : 'playing';
}

function publish(): void {
  lastPublished = Date.now();
  const src = source();
  const progress = src ? { media_duration: player.duration, media_position: player.currentTime } : {};
  const { popup, ...shown } = extra;
  sendUpdate({
    player: {
      state: playerState(),
      src,
      volume: player.volume,
      muted: player.muted,
      ...progress,
      extra: { ...shown, videoInteractionRequired: videoBlocked, audioInteractionRequired: soundBlocked },
    },
  });
  api.emit('browser-mod-player-update');
}

function unload(element: HTMLMediaElement): void {
  element.removeAttribute('src');
  element.load();
}

/** Tries silence on the element, if it is idle. */
async function isSoundBlockedOn(element: HTMLMediaElement): Promise<boolean> {
  if (source(element)) return false;
  element.src = SILENCE;
  const forbidden = await isForbiddenToPlay(element);
  if (element.src === SILENCE) unload(element);
  return forbidden;
}

function promptFor({ touched }: { touched: boolean }): Prompt {
  if (!touched && api.settings.forceFullInteraction) return 'full';
  if (!soundBlocked) return 'none';
  return touched && api.settings.fullInteraction ? 'full' : 'icon';
}

/** Safari gives its permission element by element, so both are tried. */
async function checkSound({ touched }: { touched: boolean }): Promise<void> {
  const blocked = await Promise.all([audio, video].map(isSoundBlockedOn));
  soundBlocked = blocked.includes(true);
  const prompt = promptFor({ touched });
  showPrompt(prompt);
  if (prompt !== 'none') awaitTouch();
  publish();
}

function awaitTouch(): void {
  const stopWaiting = () => stopWaitingForTouch.forEach((stop) => stop());
  const touched = () => {
    stopWaiting();
    onTouch?.();
    onTouch = undefined;
    videoBlocked = false;
    void checkSound({ touched: true });
  };
  stopWaiting();
  stopWaitingForTouch = TOUCH_EVENTS.map((type) => listen(window, type, touched, { capture: true }));
}

/** A video pauses by itself when it leaves the page, so the popup needs no dismiss action. */
function showVideo(): void {
  closeMediaBrowser();
  const options = isMap(extra.popup) ? extra.popup : {};
  void api.showPopup({ content: video, initial_style: 'wide', ...options, tag: POPUP_TAG });
}

function closeVideo(): void {
  if (video.isConnected) void api.closePopup({ tag: POPUP_TAG });
}

async function resume(): Promise<void> {
  stopped = false;
  if (player === video && !video.isConnected) showVideo();
  try {
    await player.play();
  } catch (error) {
    if (isNamed(error, 'NotAllowedError')) {
      await playWithoutSound();
    } else if (!isNamed(error, 'AbortError')) {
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
  onTouch = () => {
    video.muted = false;
  };
  videoBlocked = await isForbiddenToPlay(video);
}

function switchTo(next: HTMLMediaElement): void {
  if (next === player) return;
  unload(player);
  closeVideo();
  next.volume = player.volume;
  next.muted = player.muted;
  player = next;
  api.player = next;
}

/** Without new media, it goes on with what it has. */
function play({ media_content_id, media_type, extra: given }: PlainMap): void {
  if (typeof media_content_id === 'string') {
    const isVideo = VIDEO_TYPES.some((type) => String(media_type).startsWith(type));
    switchTo(isVideo ? video : audio);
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
  'set-volume'({ volume_level }) {
    const volume = asNumber(volume_level) ?? player.volume;
    player.volume = Math.min(1, Math.max(0, volume));
  },
  mute({ mute }) {
    player.muted = Boolean(mute ?? !player.muted);
  },
  seek({ position }) {
    player.currentTime = asNumber(position) ?? 0;
  },
  'turn-off'() {
    closeVideo();
    unload(player);
    extra = {};
  },
};

function publishChangesOf(element: HTMLMediaElement): void {
  for (const type of STATE_EVENTS) listen(element, type, publish);
  listen(element, 'play', () => {
    if (source(element)) stopped = false;
  });
  listen(element, 'timeupdate', () => {
    if (Date.now() - lastPublished > POSITION_INTERVAL_MS) publish();
  });
}

export function startPlayer(): void {
  api.player = player;
  for (const [name, run] of Object.entries(COMMANDS)) {
    on(`command-player-${name}`, (data) => {
      run(data ?? {});
      publish();
    });
  }
  publishChangesOf(audio);
  publishChangesOf(video);
  onceWhen(
    'browser-mod-entities-update',
    () => api.playerEnabled,
    () => checkSound({ touched: false }),
  );
}
