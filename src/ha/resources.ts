import { dashboardRoot } from './dashboard';
import { whenHass } from './hass';

let requested = false;

/** Custom cards come as dashboard resources, which Home Assistant loads only with a dashboard. */
export async function loadCustomCards(): Promise<void> {
  if (requested || dashboardRoot()) return;
  const hass = await whenHass();
  const resources = await hass.callWS<{ type: string; url: string }[]>({ type: 'lovelace/resources' });
  requested = true;
  for (const { type, url } of resources) {
    // A module runs once for each address, so a dashboard that is opened later does not run it again.
    if (type === 'module') import(/* @vite-ignore */ new URL(url, hass.hassUrl()).href).catch(console.error);
  }
}
