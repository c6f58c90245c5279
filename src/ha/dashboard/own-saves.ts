// The saves that this page makes of the dashboard that it is editing.
import type { DashboardConfig } from '../core/types';
import { currentLovelace } from './dashboard';

export type Save = (config: DashboardConfig) => Promise<void>;

const intercepting = new WeakSet<Save>();

/**
 * Has every save go through `intercept`. Home Assistant's dialogs take the function as they open, so call this as soon
 * as there is a `lovelace` in edit mode, and for each new one.
 */
export function interceptSaves(intercept: (config: DashboardConfig, save: Save) => Promise<void>): void {
  const lovelace = currentLovelace();
  const save = lovelace?.saveConfig;
  if (!save || intercepting.has(save)) return;
  lovelace.saveConfig = (config) => intercept(config, save);
  intercepting.add(lovelace.saveConfig);
}
