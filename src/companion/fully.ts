import { api } from './api';

/** The part of Fully Kiosk Browser's JavaScript interface that is used here. */
interface Fully {
  bind(event: string, code: string): void;
  getScreenOn(): boolean;
  getScreenBrightness(): number;
  setScreenBrightness(level: number): void;
  turnScreenOn(): void;
  turnScreenOff(): void;
  stopScreensaver(): void;
  getBatteryLevel(): number;
  isPlugged(): boolean;
  getIp4Address(): string;
}

export const fully = (window as { fully?: Fully }).fully;

const EVENTS = `screenOn screenOff pluggedAC pluggedUSB unplugged onBatteryLevelChanged networkReconnect onMotion
  onDaydreamStart onDaydreamStop onScreensaverStart onScreensaverStop`;

const GETTERS = `ip4Address ip6Address hostname hostname6 macAddress wifiSsid wifiBssid wifiSignalLevel serialNumber androidId deviceId
  deviceName imei simSerialNumber batteryLevel screenBrightness screenOrientation displayWidth displayHeight screenOn plugged
  keyboardVisible wifiEnabled wifiConnected networkConnected bluetoothEnabled screenRotationLocked fullyVersion fullyVersionCode
  webViewVersion androidVersion androidSdk deviceModel internalStorageTotalSpace internalStorageFreeSpace externalStorageTotalSpace
  externalStorageFreeSpace sensorInfo allRxBytesMobile allTxBytesMobile allRxBytesWifi allTxBytesWifi`;

/** Each value has a method `getName` or `isName`. One that this release lacks, or may not use, is left out. */
export function fullyData(): Record<string, unknown> | undefined {
  const methods = fully as unknown as Record<string, (() => unknown) | undefined> | undefined;
  const read = (key: string) => {
    const name = key.replace('webView', 'webview').replace(/^./, (first) => first.toUpperCase());
    try {
      return methods?.[`get${name}`]?.() ?? methods?.[`is${name}`]?.();
    } catch {
      return undefined;
    }
  };
  return methods && Object.fromEntries(GETTERS.split(/\s+/).map((key) => [key, read(key)]));
}

export function startFully(): void {
  for (const event of EVENTS.split(/\s+/)) fully?.bind(event, `window.browser_mod.fullyEvent("${event}");`);
  Object.assign(api, { fullyEvent: (event: string) => api.emit('fully-update', { event }) });
}
