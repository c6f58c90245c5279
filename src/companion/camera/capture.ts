import { atMost } from '../../ha/core/waiting';
import type { Problem } from '../../problems';
import { faults } from './faults';
import { jpegOf } from './jpeg';
import { cameraPermission } from './permission';
import { Retries } from './retries';

/** How long a request for a frame waits for a camera that is starting. */
const PATIENCE_MS = 6000;

/** Safari shows no new frames in a video that is not displayed. */
const OUT_OF_SIGHT = 'position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;opacity:0;pointer-events:none';

const stopTracks = (stream?: MediaStream) => stream?.getTracks().forEach((track) => track.stop());

function hiddenPlayer(stream: MediaStream) {
  const host = document.createElement('div');
  host.className = 'browser-mod-camera';
  host.style.cssText = OUT_OF_SIGHT;
  host.setAttribute('aria-hidden', 'true');
  const video = document.createElement('video');
  // Muted, it may play before the page has been touched.
  video.muted = true;
  video.playsInline = true;
  video.srcObject = stream;
  host.attachShadow({ mode: 'open' }).append(video);
  document.body.append(host);
  return { host, video };
}

/** The device's camera, held open for as long as it is wanted. */
export class Capture {
  stream?: MediaStream;
  fault?: Problem;
  private wanted?: MediaTrackConstraints;
  private opening?: Promise<void>;
  /** An earlier attempt may still end, and is known by its number. */
  private attempt = 0;
  private player?: ReturnType<typeof hiddenPlayer>;
  private permission?: PermissionStatus;
  private readonly retries = new Retries();

  constructor(private readonly onChange: () => void) {}

  /** This lasts for as long as the browser asks for permission. */
  get isStarting(): boolean {
    return Boolean(this.wanted) && !this.stream && !this.fault;
  }

  want(constraints: MediaTrackConstraints | undefined): void {
    if (JSON.stringify(constraints) === JSON.stringify(this.wanted)) return;
    this.wanted = constraints;
    this.fault = undefined;
    this.retries.cancel();
    this.restart();
  }

  retryNow(): void {
    if (!this.fault) return;
    this.retries.cancel();
    this.restart();
  }

  async frame(): Promise<string | undefined> {
    await atMost(PATIENCE_MS, this.play());
    const video = this.player?.video;
    const hasPicture = video && video.readyState >= video.HAVE_CURRENT_DATA;
    return hasPicture ? jpegOf(video, video.videoWidth, video.videoHeight) : undefined;
  }

  private async play(): Promise<void> {
    await this.opening;
    if (!this.stream) return;
    this.player ??= hiddenPlayer(this.stream);
    await this.player.video.play();
  }

  private close(): void {
    this.attempt += 1;
    stopTracks(this.stream);
    this.player?.host.remove();
    this.stream = undefined;
    this.player = undefined;
  }

  private restart(): void {
    this.close();
    if (this.wanted) this.opening = this.open(this.wanted);
  }

  private async open(video: MediaTrackConstraints): Promise<void> {
    if (!navigator.mediaDevices?.getUserMedia) {
      this.fail(isSecureContext ? faults.unsupported() : faults.plainHttp());
      return;
    }
    const { attempt } = this;
    try {
      const stream = await navigator.mediaDevices.getUserMedia({ video, audio: false });
      if (attempt === this.attempt) this.take(stream);
      else stopTracks(stream);
    } catch (error) {
      if (attempt === this.attempt) this.explain(error);
    }
  }

  private take(stream: MediaStream): void {
    this.stream = stream;
    this.fault = undefined;
    for (const track of stream.getTracks()) track.onended = () => this.failForNow(faults.lost());
    this.onChange();
  }

  private explain(error: unknown): void {
    const name = error instanceof DOMException ? error.name : '';
    if (name === 'NotAllowedError' || name === 'SecurityError') {
      // Trying again by itself could ask the person over and over.
      this.fail(faults.denied());
      void this.retryWhenAllowed();
    } else if (name === 'NotSupportedError') {
      this.fail(faults.unsupported());
    } else {
      this.failForNow(name === 'NotFoundError' ? faults.noCamera() : faults.busy(error));
    }
  }

  private async retryWhenAllowed(): Promise<void> {
    this.permission ??= await cameraPermission();
    if (!this.permission) return;
    this.permission.onchange = () => {
      if (this.permission?.state === 'granted') this.retryNow();
    };
  }

  private fail(fault: Problem): void {
    this.close();
    this.fault = fault;
    this.onChange();
  }

  private failForNow(fault: Problem): void {
    this.fail(fault);
    this.retries.later(() => this.restart());
  }
}
