import { listen } from '../../ha/core/events';
import { asList } from '../../input/values';
import type { Button } from '../button';
import { bindGestures, isActivationKey } from './gestures';

const REFUSAL_MS = 3000;
const UNLOCKED_MS = 5000;

const guarded = new WeakSet<Button>();

export function lockIcon({ config: { lock }, lockState }: Button): { icon: string; classes: string } {
  if (lockState === 'open') return { icon: lock.unlock_icon, classes: lock.keep_unlock_icon ? '' : 'hidden' };
  return { icon: lock.lock_icon, classes: lockState === 'refused' ? 'invalid' : '' };
}

/** Without a render, which would run the card's scripts and change the variables that its actions see. */
function showLockState(button: Button): void {
  const overlay = button.root.querySelector<HTMLElement>('#aspect-ratio > #overlay');
  const lock = overlay?.querySelector('#lock');
  if (!overlay || !lock) return;
  const { icon, classes } = lockIcon(button);
  overlay.style.pointerEvents = button.lockState === 'open' ? 'none' : '';
  lock.setAttribute('icon', icon);
  for (const name of ['hidden', 'invalid']) lock.classList.toggle(name, name === classes);
}

/** A lock that is switched off and on again is shut. */
export function resetLock(button: Button): void {
  if (!button.lockState) return;
  clearTimeout(button.lockTimer);
  button.lockState = undefined;
}

function unlock(button: Button): void {
  const { exemptions } = button.config.lock;
  const { id, name } = button.hass.user ?? {};
  const allowed =
    !exemptions || asList(exemptions).some((exempt) => id && (exempt?.user === id || exempt?.username === name));
  const setState = (state: Button['lockState']) => {
    button.lockState = state;
    showLockState(button);
  };
  if (button.lockState === 'open') return;
  setState(allowed ? 'open' : 'refused');
  button.lockTimer = window.setTimeout(
    () => setState(undefined),
    allowed ? (button.unlocksFor ?? UNLOCKED_MS) : REFUSAL_MS,
  );
}

/** An overlay stops the pointer. This stops keys and screen readers, which would reach what lies under it. */
export function guardCovered(_overlay: HTMLElement, button: Button): void {
  if (guarded.has(button)) return;
  guarded.add(button);
  const intercept = (event: KeyboardEvent) => {
    const locked = button.controls?.locked && button.lockState !== 'open';
    const isKey = event.type === 'keydown';
    const bypasses = isKey
      ? /^(Enter| |Arrow.+|Page.+|Home|End)$/.test(event.key)
      : !event.detail && (event.target as Element).closest('#card');
    if (!bypasses || !(locked || button.controls?.spinning)) return;
    event.stopPropagation();
    event.preventDefault();
    if (locked && (!isKey || isActivationKey(event))) unlock(button);
  };
  for (const type of ['keydown', 'click']) listen(button.root, type, intercept, { capture: true });
}

export function bindLock(overlay: HTMLElement, button: Button): void {
  guardCovered(overlay, button);
  bindGestures(overlay, () => ({ [button.config.lock.unlock]: true }));
  listen<CustomEvent>(overlay, 'action', ({ detail }) => detail.action === button.config.lock.unlock && unlock(button));
}
