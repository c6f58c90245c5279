// What the integration's two scripts share. They reach the module, and each other, through `window.browser_mod`.
import type { Undo } from '../ha/core/types';
import type { PlainMap } from '../input/values';
import type { Problem } from '../problems';
import type { BrowserMod } from './api';

export interface BrowserRecord {
  registered: boolean;
  locked: boolean;
  /** Zero if it has never connected. */
  last_seen: string | 0;
  camera: boolean;
  go2rtc: boolean;
  /** Stands for the device that films, once one has been chosen. */
  camera_device?: string | null;
  owner?: string | null;
  settings: PlainMap;
}

export interface Store {
  version?: string;
  /** Changes with the files that the integration serves. */
  build?: string;
  browsers: Record<string, BrowserRecord>;
  settings: PlainMap;
  user_settings: Record<string, PlainMap | undefined>;
  /** The ID that this login is tied to. */
  synced_id?: string | null;
  /** This browser's ID is held by another user. */
  in_use?: boolean;
  /** What is given in place of the record to a page that has never been this browser, while the ID is in use. */
  look?: Pick<BrowserRecord, 'locked' | 'settings'> | null;
  /** This page's part in the camera. It has none unless it is on the chosen device, or offers to be. */
  camera_role?: 'films' | 'spare_tab' | 'offered' | null;
  /** Why the stored file cannot be read, if it cannot. */
  damage?: string | null;
}

export interface IntegrationApi extends BrowserMod {
  /** This browser's part, or for an administrator all of it. Others' parts stay current only while it is followed. */
  readonly store: Store;
  followStore(): Undo;
  readonly browser_locked: boolean;
  syncSession: boolean;
  player?: HTMLMediaElement;
  readonly playerEnabled: boolean | null;
  readonly screenEnabled: boolean | null;
  cameraEnabled: boolean | null;
  go2rtcEnabled: boolean | null;
  cameraStarting: boolean;
  cameraError: boolean;
  /** `stopped`, `starting`, `error`, or the state of the WebRTC connection. */
  go2rtcState: string;
  go2rtcError?: Error;
  cameraFaults: Problem[];
  /** Makes this the device that films, or offers that to the administrators. */
  useThisCamera(): void;
  retryCamera(): void;
}

declare global {
  interface Window {
    /** The module puts it there, and the integration's script adds the members of its own. */
    browser_mod?: IntegrationApi;
  }
}
