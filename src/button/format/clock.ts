// Lengths of time as a stopwatch shows them.
import type { HassEntity } from '../../ha/core/types';

const padded = (number: number, digits = 2) => String(number).padStart(digits, '0');

/** h:mm:ss, m:ss or s. */
function clock(total: number): string {
  const hours = Math.floor(total / 3600);
  const minutes = Math.floor((total % 3600) / 60);
  const seconds = Math.floor(total % 60);
  if (hours) return `${hours}:${padded(minutes)}:${padded(seconds)}`;
  return minutes ? `${minutes}:${padded(seconds)}` : String(seconds);
}

/** With milliseconds, if it is under a minute and has any. */
export function durationText(seconds: number): string {
  if (isNaN(seconds) || seconds <= 0) return '0';
  const milliseconds = seconds < 60 ? Math.floor(seconds * 1000) % 1000 : 0;
  return milliseconds ? `${clock(seconds)}.${padded(milliseconds, 3)}` : clock(seconds);
}

export const countsDown = ({ state, attributes }: HassEntity): boolean =>
  state === 'active' && Boolean(attributes.remaining);

/** Not a number if the timer does not say. */
export function secondsLeft(timer: HassEntity, moment: number): number {
  const written = String(timer.attributes.remaining ?? timer.attributes.duration);
  const seconds = written.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  return countsDown(timer) ? seconds - (moment - Date.parse(timer.last_changed)) / 1000 : seconds;
}

/** The time that a timer has left at that moment, or undefined if it is idle or does not say. */
export function timerText(timer: HassEntity, stateInWords: string, moment: number): string | undefined {
  if (timer.state === 'idle') return undefined;
  const seconds = secondsLeft(timer, moment);
  if (isNaN(seconds) || seconds <= 0) return undefined;
  return timer.state === 'paused' ? `${clock(seconds)} (${stateInWords})` : clock(seconds);
}
