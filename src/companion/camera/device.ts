// Tells the server which device this is. Anyone can use a browser's ID, so the one that films is known by a secret.
import { api, change } from '../api';
import { fully } from '../fully';
import { link, ownRecord } from '../link';
import { cookie, setCookie, store, stored } from '../storage';
import { cameraPermission } from './permission';

const SECRET_KEY = 'browser_mod-camera-secret';
const SECRET_SHAPE = /^[0-9a-f]{32}$/;

interface Presentation {
  situation: string;
  isDone: boolean;
}

let presentation: Presentation | undefined;
/** The situation in which the person here said that this device may film. It holds for no other. */
let agreedIn: string | undefined;
/** For a web view that keeps neither local storage nor cookies. */
let secretOfPage: string | undefined;

const situation = () => JSON.stringify([link.id, ownRecord()?.camera_device]);

function newSecret(): string {
  const bytes = [...crypto.getRandomValues(new Uint8Array(16))];
  return bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Logging out empties local storage, and a tablet stays the same camera for the next user. */
function ownSecret(mayCreate: boolean): string | undefined {
  const known = [stored(SECRET_KEY), cookie(SECRET_KEY), secretOfPage].find((text) => SECRET_SHAPE.test(text ?? ''));
  secretOfPage = known ?? (mayCreate ? newSecret() : undefined);
  if (secretOfPage) {
    store(SECRET_KEY, secretOfPage);
    setCookie(SECRET_KEY, secretOfPage);
  }
  return secretOfPage;
}

async function agreement(): Promise<'now' | 'earlier' | 'none'> {
  if (agreedIn === situation()) return 'now';
  agreedIn = undefined;
  if (ownRecord()?.camera_device) return 'none';
  const hasCamera = fully !== undefined || (await cameraPermission())?.state === 'granted';
  return hasCamera ? 'earlier' : 'none';
}

async function present(attempt: Presentation, onDone: () => void): Promise<void> {
  const agreed = await agreement();
  if (attempt !== presentation) return;
  const secret = ownSecret(agreed !== 'none');
  if (secret) await change('camera_device', { browserID: api.browserID, secret, agreed });
  attempt.isDone = true;
  if (attempt === presentation) onDone();
}

export const isPresented = (): boolean => presentation?.situation === situation() && presentation.isDone;

/** Does nothing if that is already under way. */
export function presentDevice(onDone: () => void): void {
  if (presentation?.situation === situation()) return;
  presentation = { situation: situation(), isDone: false };
  void present(presentation, onDone);
}

export function forgetPresentation(): void {
  presentation = undefined;
}

export function agreeToFilm(): void {
  agreedIn = situation();
  forgetPresentation();
}

export function forgetAgreement(): void {
  agreedIn = undefined;
}
