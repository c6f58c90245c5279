import type { Connection } from 'home-assistant-js-websocket';
import { hasOurIntegration } from '../ha/core/browser-mod';
import { currentHass, isCast } from '../ha/core/hass';
import { showToast } from '../ha/dialogs/toast';
import type { HomeAssistant } from '../ha/core/types';
import type { PlainMap } from '../input/values';
import { openTags } from '../popup/stack';
import { onInspect, report } from '../problems';
import { browserId, idFrom, idInAddress, idIsNew, MAX_ID_LENGTH, setBrowserId } from './identity';
import { startActions } from './run';
import type { BrowserEntities, IdChange, ThisBrowser } from './this-browser';

const REFUSAL_SHOWS_MS = 8000;

/** `window.browser_mod`. The plain fields are what holds without the integration, whose own script takes them over. */
export class BrowserMod extends EventTarget implements ThisBrowser {
  ready = false;
  registered = false;
  /** False while it is not registered, or while its owner or an administrator uses its ID elsewhere. */
  getsCommands = false;
  browsers: PlainMap = {};
  browserEntities: BrowserEntities = {};
  settings: PlainMap = {};
  global_settings: PlainMap = {};
  browser_settings: PlainMap = {};
  user_settings: PlainMap = {};
  connectionPromise = new Promise<void>((resolve) => {
    this.markConnected = resolve;
  });

  private readonly linked = new Promise<void>((resolve) => {
    this.markLinked = resolve;
  });
  private idFromAddress = idInAddress();

  /** For the integration's script, as are `version`, `onInspect`, `idIsNew`, `storeId` and `applyIdChange`. */
  declare markConnected: () => void;
  declare markLinked: () => void;
  readonly version = BOBBIN_VERSION;
  readonly onInspect = onInspect;
  readonly idIsNew = idIsNew;
  readonly storeId = setBrowserId;

  get hass(): HomeAssistant | undefined {
    return currentHass();
  }

  get user(): HomeAssistant['user'] {
    return this.hass?.user;
  }

  get connection(): Connection | undefined {
    return this.hass?.connection;
  }

  get fully(): boolean {
    return 'fully' in window;
  }

  get browserID(): string {
    return browserId();
  }

  set browserID(id: unknown) {
    if (typeof id === 'string') void this.changeIdentity({ id });
  }

  get openPopups(): string[] {
    return openTags().map((tag) => tag || 'standard');
  }

  get popupState(): boolean {
    return openTags().length > 0;
  }

  emit(type: string, detail?: unknown): void {
    if ('browser_mod_log' in window) console.log('browser_mod', type, detail);
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }

  /** Tells the person at this browser why what they asked for was not done. */
  refuse(where: string, what: string): void {
    report({ kind: 'call', where, what, mend: '' });
    showToast({ message: what, duration: REFUSAL_SHOWS_MS, dismissable: true });
    this.emit('browser-mod-refused', { message: what });
  }

  /** The one way to another ID. False if it was refused, and then nothing has changed. */
  async changeIdentity(wanted: IdChange): Promise<boolean> {
    // Until the integration's script has started, nothing here knows whether this browser is locked.
    if (hasOurIntegration(this.hass)) await this.linked;
    return this.checkAndApply(wanted);
  }

  /** `?BrowserID=` says which browser this is, so unlike a change it never moves a record. */
  async takeIdFromAddress(): Promise<void> {
    const id = this.idFromAddress;
    this.idFromAddress = undefined;
    if (id !== undefined && id.trim() !== this.browserID) await this.checkAndApply({ id, keepRecord: true });
  }

  private async checkAndApply({ id, ...rest }: IdChange): Promise<boolean> {
    if (id === undefined) return this.applyIdChange(rest);
    if (!isCast()) return this.applyIdChange({ ...rest, id: idFrom(id) });
    this.refuse("This browser's ID", 'A Cast screen is always called CAST.');
    return false;
  }

  /** With the integration, the server decides in place of this. */
  async applyIdChange({ id }: IdChange): Promise<boolean> {
    if (id !== undefined && id.length > MAX_ID_LENGTH) {
      this.refuse("This browser's ID", `A browser ID can be at most ${MAX_ID_LENGTH} characters long.`);
      return false;
    }
    if (id !== undefined) setBrowserId(id);
    this.emit('browser-mod-config-update');
    return true;
  }

  /** One action or a list, in any spelling. Resolves when all have ended, and never rejects. */
  perform = (actions: unknown): Promise<void> => startActions(this, actions);
  service = (service: string, data?: object) => this.perform({ service, data });
  showPopup = (params: object) => this.service('popup', params);
  closePopup = (selection?: object) => this.service('close_popup', selection);
  setPopupStyle = (params?: object) => this.service('set_popup_style', params);
  browser_navigate = (path: string) => this.service('navigate', { path });
  showMoreInfo = (entity: string, view?: string, large?: boolean, ignore_popup_card?: boolean, close?: boolean) =>
    this.service('more_info', { entity, view, large, ignore_popup_card, close });

  // These need the server, so the integration's script replaces them.
  sendUpdate(_data: PlainMap): void {}
  setSetting(_level: string, _target: string | null, _values: PlainMap): void {}
  set_setting(_key: string, _value: unknown, _level: string): void {}
  getSetting(_key: string): { global: unknown; browser: PlainMap; user: PlainMap } {
    return { global: undefined, browser: {}, user: {} };
  }
}
