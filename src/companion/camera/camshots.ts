import type { Problem } from '../../problems';
import { fully } from '../fully';
import { faults } from './faults';
import { jpegOf, LONGEST_FRAME } from './jpeg';
import { Retries } from './retries';

function camshot(): string | undefined {
  try {
    const shot = fully?.getCamshotJpgBase64?.();
    // Android breaks base64 into lines.
    return typeof shot === 'string' ? shot.replace(/^data:.*?,|\s/g, '') || undefined : undefined;
  } catch {
    // The app has not been given the camera.
    return undefined;
  }
}

async function shrink(frame: string): Promise<string | undefined> {
  const image = new Image();
  image.src = `data:image/jpeg;base64,${frame}`;
  await image.decode();
  return jpegOf(image, image.naturalWidth, image.naturalHeight);
}

/** Stills from Fully Kiosk's motion detection, which need neither HTTPS nor the page's own permission. */
export class Camshots {
  fault?: Problem;
  private isWanted = false;
  private readonly retries = new Retries();

  constructor(private readonly onChange: () => void) {}

  want(isWanted: boolean): void {
    if (isWanted === this.isWanted) return;
    this.isWanted = isWanted;
    this.fault = undefined;
    this.retries.cancel();
    if (isWanted) this.take();
  }

  retryNow(): void {
    if (this.fault) this.take();
  }

  async frame(): Promise<string | undefined> {
    const frame = this.take();
    return frame && frame.length > LONGEST_FRAME ? shrink(frame).catch(() => undefined) : frame;
  }

  private take(): string | undefined {
    const frame = camshot();
    const hadFault = this.fault !== undefined;
    this.fault = frame ? undefined : faults.noCamshot();
    // Nobody asks an unavailable camera for a picture, so that would never show that it is back.
    if (this.fault) this.retries.later(() => this.take());
    else this.retries.cancel();
    if (hadFault !== (this.fault !== undefined)) this.onChange();
    return frame;
  }
}
