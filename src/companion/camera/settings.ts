import type { Problem } from '../../problems';
import { faults } from './faults';

const WHIP_PATH = '/api/webrtc';
const RESOLUTION = /(\d{1,5})\s*[x×]\s*(\d{1,5})/i;

const isUnset = (setting: unknown) => String(setting ?? '').trim() === '';

/** Undefined if it cannot be read. */
export function readResolution(setting: unknown): MediaTrackConstraints | undefined {
  if (isUnset(setting)) return {};
  const found = RESOLUTION.exec(String(setting));
  return found ? { width: { ideal: Number(found[1]) }, height: { ideal: Number(found[2]) } } : undefined;
}

function parseAddress(text: string): URL | undefined {
  try {
    return new URL(text, location.origin);
  } catch {
    return undefined;
  }
}

/** Where a browser publishes to, or why it cannot. */
export function readAddress(setting: unknown, browserId: string): { endpoint?: string; fault?: Problem } {
  if (isUnset(setting)) return { fault: faults.noAddress() };
  const url = parseAddress(String(setting).trim());
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) return { fault: faults.badAddress() };
  const path = url.pathname.replace(/\/+$/, '');
  url.pathname = path.endsWith(WHIP_PATH) ? path : path + WHIP_PATH;
  url.searchParams.set('dst', browserId);
  return { endpoint: url.href };
}
