import { listen } from '../ha/core/events';
import { focusedElement, historyEntryGone } from '../ha/dialogs/popup-dialog';
import type { Undo } from '../ha/core/types';
import { atMost } from '../ha/core/waiting';
import type { Action } from '../input/kinds';
import type { PlainMap } from '../input/values';
import type { PopupConfig } from './config/read';
import type { LiveContent } from './content';
import type { ButtonName, Control } from './controls';
import { CurrentStyle, type Direction } from './looks';

/** `dismissed` is the user's doing, `closed` and `replaced` are a call's. */
export type Ending = ButtonName | 'icon' | 'timeout' | 'dismissed' | 'closed' | 'replaced';

/** Whoever opened the popup. */
export interface Owner {
  /** Lets a later call close just this popup. */
  id?: unknown;
  perform(action: Action | undefined, values: PlainMap | undefined, ending: Ending): void;
  /** `icon` is the place of the header icon that was pressed. */
  answer?(ending: Ending, values: PlainMap | undefined, icon?: number): void;
  /** Called just before the popup gives up its entry in the history. */
  ending?(ending: Ending): void;
  toggled?(state: 'opened' | 'closed', element: HTMLElement): void;
}

/** The element that draws the popup. */
export interface Host extends HTMLElement {
  requestUpdate(): void;
  release(session: Session): void;
}

export const INPUT_EVENTS = ['pointerdown', 'pointermove', 'keydown'];

/** Longer than any closing animation. One that was cut short never reports its end. */
const CLOSE_WAIT = 1500;

const PROGRESS_EVERY_MS = 100;

/** The popups that are open, oldest first. */
export const sessions: Session[] = [];

let afterClosing: (() => void) | undefined;

/** Takes the one listener that hears when a popup has gone, and left the history, with none in its place. */
export function onPopupClosed(listener: () => void): void {
  afterClosing = listener;
}

/** One showing of a popup, from its opening to its close. */
export class Session {
  host?: Host;
  readonly style: CurrentStyle;
  /** Set once it has begun to close. */
  closing?: Ending;
  /** Set while a popup takes its place, and its entry in the history. */
  keepsHistory = false;
  /** False once something has been pressed, after which closing is no dismissal. */
  private dismissalCounts = true;
  private undo: Undo[] = [];
  private closed = new Promise<void>((resolve) => {
    this.undo.push(resolve);
  });

  constructor(
    readonly config: PopupConfig,
    readonly content: LiveContent,
    readonly owner: Owner,
    readonly inHistory: boolean,
    readonly onShown: () => void,
  ) {
    this.style = new CurrentStyle(config);
  }

  begin(host: Host): void {
    const { autoclose, timeout } = this.config;
    this.host = host;
    this.content.onChange = () => host.requestUpdate();
    this.giveFocusBackLater();
    if (autoclose) this.closeOnInput();
    if (timeout) this.countDown(host, timeout);
    sessions.push(this);
    this.owner.toggled?.('opened', host);
    this.onShown();
  }

  private giveFocusBackLater(): void {
    const opener = focusedElement();
    const giveBack = () => {
      if (document.activeElement === document.body) opener?.focus({ preventScroll: true });
    };
    this.undo.push(() => queueMicrotask(giveBack));
  }

  private closeOnInput(): void {
    for (const type of INPUT_EVENTS) this.undo.push(listen(window, type, () => this.close('dismissed')));
  }

  private countDown(host: Host, timeout: number): void {
    const { timeout_action, timeout_hide_progress } = this.config;
    const start = performance.now();
    const showProgress = () => {
      const percent = Math.min(100, ((performance.now() - start) / timeout) * 100);
      host.style.setProperty('--progress', `${percent}%`);
    };
    const timer = setTimeout(() => this.press({ action: timeout_action, close: true }, 'timeout'), timeout);
    const ticker = timeout_hide_progress ? undefined : setInterval(showProgress, PROGRESS_EVERY_MS);
    this.undo.push(() => {
      clearTimeout(timer);
      clearInterval(ticker);
      host.style.removeProperty('--progress');
    });
  }

  setStyle(name: string): void {
    this.style.set(name);
    this.host?.requestUpdate();
  }

  cycleStyle(direction: Direction): void {
    this.style.step(direction);
    this.host?.requestUpdate();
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
    const ending = this.closing ?? cause;
    this.closing = ending;
    this.host = undefined;
    sessions.splice(sessions.indexOf(this), 1);
    owner.ending?.(ending);
    host.release(this);
    this.undo.forEach((undo) => undo());
    owner.toggled?.('closed', host);
    if (afterClosing && ending !== 'replaced') void historyEntryGone(host.localName).then(afterClosing);
    if (!this.dismissalCounts) return;
    owner.answer?.(ending, content.values);
    owner.perform(this.config.dismiss_action, content.values, ending);
  }
}
