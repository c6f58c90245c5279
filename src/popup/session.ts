import { listen } from '../ha/core/events';
import { focusedElement, historyEntryGone } from '../ha/dialogs/popup-dialog';
import type { Undo } from '../ha/core/types';
import { atMost } from '../ha/core/waiting';
import type { PlainMap } from '../input/values';
import type { Control, PopupConfig } from './config';
import type { LiveContent } from './content';
import { step } from './looks';

/** `dismissed` is the user's doing, `closed` and `replaced` are a call's. */
export type Ending = 'left_button' | 'right_button' | 'icon' | 'timeout' | 'dismissed' | 'closed' | 'replaced';

/** Whoever opened the popup. */
export interface Owner {
  /** Lets a later call close just this popup. */
  id?: unknown;
  perform(action: unknown, values: PlainMap | undefined, ending: Ending): void;
  answer?(ending: Ending, values: PlainMap | undefined, icon?: number): void;
  toggled?(state: 'opened' | 'closed', element: HTMLElement): void;
}

export interface Host extends HTMLElement {
  requestUpdate(): void;
  release(session: Session): void;
}

export const INPUT_EVENTS = ['pointerdown', 'pointermove', 'keydown'];

/** Longer than any closing animation. One that was cut short never reports its end. */
const CLOSE_WAIT = 1500;

/** Oldest first. */
export const sessions: Session[] = [];

/** One showing of a popup, from its opening to its close. */
export class Session {
  host?: Host;
  style = '';
  /** Set once it has begun to close. */
  closing?: Ending;
  /** Set while a popup takes its place, and its entry in the history. */
  keepsHistory = false;
  private place = -1;
  private dismissalCounts = true;
  private undo: Undo[] = [];
  private closed = new Promise<void>((resolve) => this.undo.push(resolve));

  constructor(
    readonly config: PopupConfig,
    readonly content: LiveContent,
    readonly owner: Owner,
    readonly inHistory: boolean,
    readonly onShown: () => void,
  ) {
    this.setStyle('initial');
  }

  begin(host: Host): void {
    const { autoclose, timeout } = this.config;
    const opener = focusedElement();
    this.host = host;
    this.content.onChange = () => host.requestUpdate();
    this.undo.push(() =>
      queueMicrotask(() => document.activeElement === document.body && opener?.focus({ preventScroll: true })),
    );
    if (autoclose)
      this.undo.push(...INPUT_EVENTS.map((type) => listen(window, type, () => void this.close('dismissed'))));
    if (timeout) this.countDown(host, timeout);
    sessions.push(this);
    this.owner.toggled?.('opened', host);
    this.onShown();
  }

  private countDown(host: Host, timeout: number): void {
    const start = performance.now();
    const timer = setTimeout(
      () => void this.press({ action: this.config.timeoutAction, close: true }, 'timeout'),
      timeout,
    );
    const showProgress = () =>
      host.style.setProperty('--progress', `${Math.min(100, ((performance.now() - start) / timeout) * 100)}%`);
    const ticker = this.config.hideProgress ? undefined : setInterval(showProgress, 100);
    this.undo.push(() => {
      clearTimeout(timer);
      clearInterval(ticker);
      host.style.removeProperty('--progress');
    });
  }

  setStyle(name: string): void {
    const { initial, sequence } = this.config.looks;
    this.style = name === 'initial' ? initial : name;
    this.place = sequence.indexOf(this.style);
    this.host?.requestUpdate();
  }

  cycleStyle(back = false): void {
    const place = step(this.config.looks, this.place, back);
    this.setStyle(this.config.looks.sequence[place] as string);
    this.place = place;
  }

  async press({ action, close }: Control, ending: Ending, icon?: number): Promise<void> {
    if (this.closing) return;
    const { values } = this.content;
    this.dismissalCounts = false;
    this.owner.answer?.(ending, values, icon);
    if (close) await this.close(ending);
    this.owner.perform(action, values, ending);
  }

  /** Closes without running the dismiss action. */
  withdraw(): Promise<void> {
    this.dismissalCounts = false;
    return this.close('closed');
  }

  /** Plays the closing animation, and resolves when the popup is gone. */
  async close(ending: Ending): Promise<void> {
    const { host } = this;
    if (!host) return;
    this.closing ??= ending;
    host.requestUpdate();
    if (!document.hidden) await atMost(CLOSE_WAIT, this.closed);
    this.finish(ending);
    if (!sessions.length) await historyEntryGone(host.localName);
  }

  /** Removes the popup at once. */
  finish(cause: Ending): void {
    const { host, owner, content } = this;
    if (!host) return;
    const ending = (this.closing ??= cause);
    this.host = undefined;
    sessions.splice(sessions.indexOf(this), 1);
    host.release(this);
    this.undo.forEach((undo) => undo());
    owner.toggled?.('closed', host);
    if (!this.dismissalCounts) return;
    owner.answer?.(ending, content.values);
    owner.perform(this.config.dismissAction, content.values, ending);
  }
}
