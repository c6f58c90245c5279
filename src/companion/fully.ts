// What Fully Kiosk Browser can tell about its device.
import { fullyKiosk } from '../browser/fully-kiosk';
import type { PlainMap } from '../input/values';
import { api } from './api';

export const fully = fullyKiosk();

const EVENTS = [
  'screenOn',
  'screenOff',
  'pluggedAC',
  'pluggedUSB',
  'unplugged',
  'onBatteryLevelChanged',
  'networkReconnect',
  'onMotion',
  'onDaydreamStart',
  'onDaydreamStop',
  'onScreensaverStart',
  'onScreensaverStop',
];

/** The keys of `fully_data`. */
const FACTS = [
  'ip4Address',
  'ip6Address',
  'hostname',
  'hostname6',
  'macAddress',
  'wifiSsid',
  'wifiBssid',
  'wifiSignalLevel',
  'serialNumber',
  'androidId',
  'deviceId',
  'deviceName',
  'imei',
  'simSerialNumber',
  'batteryLevel',
  'screenBrightness',
  'screenOrientation',
  'displayWidth',
  'displayHeight',
  'screenOn',
  'plugged',
  'keyboardVisible',
  'wifiEnabled',
  'wifiConnected',
  'networkConnected',
  'bluetoothEnabled',
  'screenRotationLocked',
  'fullyVersion',
  'fullyVersionCode',
  'webViewVersion',
  'androidVersion',
  'androidSdk',
  'deviceModel',
  'internalStorageTotalSpace',
  'internalStorageFreeSpace',
  'externalStorageTotalSpace',
  'externalStorageFreeSpace',
  'sensorInfo',
  'allRxBytesMobile',
  'allTxBytesMobile',
  'allRxBytesWifi',
  'allTxBytesWifi',
];

/** `batteryLevel` comes from `getBatteryLevel()`, and `plugged` from `isPlugged()`. */
function readFact(fact: string): unknown {
  const spelt = fact.replace('webView', 'webview');
  const name = spelt.charAt(0).toUpperCase() + spelt.slice(1);
  try {
    return fully?.[`get${name}`]?.() ?? fully?.[`is${name}`]?.();
  } catch {
    // The app has not been given the permission for it.
    return undefined;
  }
}

export function fullyData(): PlainMap | undefined {
  if (!fully) return undefined;
  return Object.fromEntries(FACTS.map((fact) => [fact, readFact(fact)]));
}

export function startFully(): void {
  // The app takes code as text, so the handler must be reachable from `window`.
  for (const event of EVENTS) fully?.bind(event, `window.browser_mod.fullyEvent("${event}");`);
  Object.assign(api, { fullyEvent: (event: string) => api.emit('fully-update', { event }) });
}
