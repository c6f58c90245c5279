import type { Button } from '../button';
import type { Part } from './parts';

// One function for all, so that a card which is rebuilt adds no second listener and keeps no old ripple alive.
function wake(this: ShadowRoot): void {
  this.querySelector('ha-ripple.unused')?.classList.remove('unused');
}

/** Ripples are a fifth of the browser's work on a view, and show nothing until a finger or the mouse comes. */
function wakeOnPointer(_ripple: HTMLElement, { root }: Button): void {
  root.addEventListener('pointerover', wake, { capture: true, once: true });
}

const ripple = (disabled: boolean): Part => ({
  tag: 'ha-ripple',
  classes: 'unused',
  properties: { disabled },
  setUp: wakeOnPointer,
});

const [ENABLED, DISABLED] = [ripple(false), ripple(true)];

export const ripplePart = (enabled: boolean): Part => (enabled ? ENABLED : DISABLED);
