import { asList } from '../../input/values';
import type { DashboardConfig, HomeAssistant } from '../core/types';
import { fetchDashboard } from './dashboard';

export interface OtherDashboard {
  address: string;
  title: string;
  config: DashboardConfig;
}

/** The `my-templates` of `/my-templates/0`. */
const FIRST_PART = /[^/\s]+/;

async function allDashboards(hass: HomeAssistant): Promise<OtherDashboard[]> {
  const panels = Object.values(hass.panels).flatMap((panel) => (panel?.component_name === 'lovelace' ? panel : []));
  const read = panels.map(async ({ url_path: address, title }) => {
    // One that has never been saved has no config.
    const config = await fetchDashboard(address).catch(() => ({}));
    return { address, title: title ?? address, config };
  });
  return Promise.all(read);
}

/** The dashboards that name this one under `key`, or that name one which does. */
export async function borrowersOf(hass: HomeAssistant, address: string, key: string): Promise<OtherDashboard[]> {
  const dashboards = await allDashboards(hass);
  const lenders = new Set([address]);
  for (const lender of lenders) {
    for (const other of dashboards) {
      const sources = asList(other.config[key]).map((written) => FIRST_PART.exec(String(written))?.[0]);
      if (sources.includes(lender)) lenders.add(other.address);
    }
  }
  return dashboards.filter((other) => other.address !== address && lenders.has(other.address));
}
