// Ripples are a fifth of the browser's work on a view of buttons. So each has no box, and draws nothing inside itself,
// until a finger or the mouse comes.

interface Ripple extends HTMLElement {
  requestUpdate?(): void;
  performUpdate?(): void;
}

export const UNUSED_RIPPLE = 'unused';

function shouldUpdate(this: Ripple): boolean {
  return this.className !== UNUSED_RIPPLE;
}

export const RIPPLE_ON = { disabled: false, shouldUpdate };
export const RIPPLE_OFF = { disabled: true, shouldUpdate };

// One function for all, so that a card which is rebuilt adds no second listener and keeps no old ripple alive.
function wakeRipple(this: ShadowRoot): void {
  const ripple = this.querySelector<Ripple>(`ha-ripple.${UNUSED_RIPPLE}`);
  ripple?.classList.remove(UNUSED_RIPPLE);
  // At once, as a finger goes down in the same moment.
  ripple?.requestUpdate?.();
  ripple?.performUpdate?.();
}

export function wakeRippleOnPointer(root: ShadowRoot): void {
  root.addEventListener('pointerover', wakeRipple, { capture: true, once: true });
}
