import type { Button } from '../button';
import type { Part } from './parts';

/** Ripples are a fifth of the browser's work on a view, and show nothing until a finger or the mouse comes. */
function wakeOnPointer(ripple: HTMLElement, { root }: Button): void {
  root.addEventListener('pointerover', () => ripple.classList.remove('unused'), { capture: true, once: true });
}

const ripple = (disabled: boolean): Part => ({
  tag: 'ha-ripple',
  classes: 'unused',
  properties: { disabled },
  setUp: wakeOnPointer,
});

const [ENABLED, DISABLED] = [ripple(false), ripple(true)];

export const ripplePart = (enabled: boolean): Part => (enabled ? ENABLED : DISABLED);
