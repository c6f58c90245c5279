/** The part of Fully Kiosk Browser's JavaScript interface that is used here. */
interface Fully {
  /** Which of its many getters it has depends on its release. */
  [getter: `get${string}` | `is${string}`]: (() => unknown) | undefined;
  bind(event: string, code: string): void;
  getDeviceId?(): string;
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

declare global {
  interface Window {
    fully?: Fully;
  }
}

/** Undefined in any other browser. */
export const fullyKiosk = (): Fully | undefined => window.fully;
