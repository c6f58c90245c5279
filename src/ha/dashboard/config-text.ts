import type { DashboardConfig } from '../core/types';

/** Long enough for every feature to look at a new dashboard. The text can be large, so it is not kept for good. */
const KEEP_MS = 2000;

const texts = new Map<DashboardConfig, string>();

/** A dashboard's whole config as JSON, in which to look for a word. Those who ask at about the same time share it. */
export function configText(config: DashboardConfig): string {
  const known = texts.get(config);
  if (known) return known;
  const text = JSON.stringify(config);
  texts.set(config, text);
  setTimeout(() => texts.delete(config), KEEP_MS);
  return text;
}
