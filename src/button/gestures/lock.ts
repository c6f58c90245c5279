import { listen } from '../../ha/core/events';
import type { HomeAssistant } from '../../ha/core/types';
import { asList } from '../../input/values';
import type { Definition } from '../config/definition';
import type { LockConfig } from '../config/options/parts';
import { bindGestures } from './recognise';
import type { ActionEvent } from './types';

const REFUSAL_MS = 3000;
const OPEN_MS = 5000;

type LockState = 'shut' | 'open' | 'refused';

interface LockHost {
  readonly root: ShadowRoot;
  readonly hass: HomeAssistant;
  readonly definition: Definition;
}

export interface LockLook {
  icon: string | undefined;
  className: '' | 'hidden' | 'invalid';
}

/** The option `lock`: whether it is open, and for how long. */
export class Lock {
  private state: LockState = 'shut';
  private staysOpenMs = OPEN_MS;
  private timer: number | undefined = undefined;

  constructor(private readonly card: LockHost) {}

  get isOpen(): boolean {
    return this.state === 'open';
  }

  get look(): LockLook {
    const { lock_icon, unlock_icon, keep_unlock_icon } = this.config;
    if (this.isOpen) return { icon: unlock_icon ?? undefined, className: keep_unlock_icon ? '' : 'hidden' };
    return { icon: lock_icon ?? undefined, className: this.state === 'refused' ? 'invalid' : '' };
  }

  private get config(): LockConfig {
    return this.card.definition.config.lock ?? {};
  }

  enable(staysOpenMs = OPEN_MS): void {
    this.staysOpenMs = staysOpenMs;
  }

  /** A lock that is switched off and on again is shut. */
  disable(): void {
    if (this.state === 'shut') return;
    clearTimeout(this.timer);
    this.state = 'shut';
  }

  bind(overlay: HTMLElement): void {
    bindGestures(overlay, () => ({ [String(this.config.unlock)]: 'unlock' }));
    listen<ActionEvent>(overlay, 'action', ({ detail }) => {
      if (detail?.action === this.config.unlock) this.tryToOpen();
    });
  }

  tryToOpen(): void {
    if (this.isOpen) return;
    const mayOpen = this.userMayOpen();
    this.show(mayOpen ? 'open' : 'refused');
    this.timer = window.setTimeout(() => this.show('shut'), mayOpen ? this.staysOpenMs : REFUSAL_MS);
  }

  private userMayOpen(): boolean {
    const { exemptions } = this.config;
    if (!exemptions) return true;
    const { user } = this.card.hass;
    if (!user) return false;
    return asList(exemptions).some((exempt) => exempt?.user === user.id || exempt?.username === user.name);
  }

  /** Without a render, which would run the card's scripts and change the variables that its actions see. */
  private show(state: LockState): void {
    this.state = state;
    const overlay = this.card.root.querySelector<HTMLElement>('#aspect-ratio > #overlay');
    const lock = overlay?.querySelector('#lock');
    if (!overlay || !lock) return;
    const { icon = '', className } = this.look;
    overlay.style.pointerEvents = this.isOpen ? 'none' : '';
    lock.setAttribute('icon', icon);
    for (const name of ['hidden', 'invalid']) lock.classList.toggle(name, name === className);
  }
}
