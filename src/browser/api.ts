import type { Connection } from 'home-assistant-js-websocket';
import { currentHass } from '../ha/hass';
import type { HomeAssistant } from '../ha/types';
import type { PlainMap } from '../input/values';
import { openTags } from '../popup/stack';
import { onInspect } from '../problems';
import { browserId, idIsNew, setBrowserId } from './identity';
import { startActions } from './run';

export type BrowserEntities = Record<string, { entity_id: string | null; enabled: boolean } | undefined>;

/** `window.browser_mod`. The plain fields are what holds without the integration, whose own script takes them over. */
export class BrowserMod extends EventTarget {
  ready = false;
  registered = false;
  browsers: PlainMap = {};
  browserEntities: BrowserEntities = {};
  settings: PlainMap = {};
  global_settings: PlainMap = {};
  browser_settings: PlainMap = {};
  user_settings: PlainMap = {};
  connectionPromise = new Promise<void>((resolve) => (this.markConnected = resolve));

  /** For the integration's script, as are `version`, `onInspect`, `idIsNew`, `storeId` and `changeIdentity`. */
  declare markConnected: () => void;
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
    if (typeof id === 'string') void this.changeIdentity(id);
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

  async changeIdentity(id: string | undefined, _register?: boolean): Promise<void> {
    if (id !== undefined) setBrowserId(id);
    this.emit('browser-mod-config-update');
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

  sendUpdate(_data: PlainMap): void {}
  setSetting(_level: string, _target: string | null, _values: PlainMap): void {}
  set_setting(_key: string, _value: unknown, _level: string): void {}
  getSetting(_key: string): { global: unknown; browser: PlainMap; user: PlainMap } {
    return { global: undefined, browser: {}, user: {} };
  }
}
