// What the list of browsers shows, and which of them a search and a filter leave.
import type { BrowserRecord, Store } from '../../browser/integration-api';
import { deviceIdsByBrowser } from '../../browser/targets';
import type { HomeAssistant } from '../../ha/core/types';
import { own } from '../../input/values';

export interface Presence {
  online: boolean;
  users: string[];
}

export interface Row extends BrowserRecord, Presence {
  id: string;
  deviceId?: string;
  /** What a person has called its device, if anything. */
  name?: string;
  area?: string;
  /** In milliseconds. Zero if it has never connected. */
  seenAt: number;
}

export const STALE_DAYS = 30;
const DAY_MS = 86_400_000;

export const FILTERS = {
  all: () => true,
  online: ({ online }: Row) => online,
  offline: ({ online }: Row) => !online,
  stale: ({ online, seenAt }: Row) => !online && Date.now() - seenAt > STALE_DAYS * DAY_MS,
};

export type Filter = keyof typeof FILTERS;

/** Those that are online come first, and each group is in the order of its names. */
export function rowsOf({ browsers }: Store, presence: Map<string, Presence>, hass: HomeAssistant): Row[] {
  const deviceIds = deviceIdsByBrowser(hass);
  const rows = Object.entries(browsers).map(([id, record]): Row => {
    const deviceId = deviceIds.get(id);
    const device = own(hass.devices, deviceId ?? '');
    return {
      ...record,
      ...(presence.get(id) ?? { online: false, users: [] }),
      id,
      deviceId,
      name: device?.name_by_user ?? undefined,
      area: own(hass.areas, device?.area_id ?? '')?.name,
      seenAt: new Date(record.last_seen).getTime() || 0,
    };
  });
  const { compare } = new Intl.Collator(hass.locale.language, { numeric: true });
  rows.sort((one, other) => compare(one.name ?? one.id, other.name ?? other.id));
  return [...rows.filter(FILTERS.online), ...rows.filter(FILTERS.offline)];
}

/** Each word of the search must stand in the ID, the name, the area or a user. */
export function matching(rows: Row[], search: string, filter: Filter): Row[] {
  const words = search.toLowerCase().split(/\s+/);
  return rows.filter(FILTERS[filter]).filter(({ id, name, area, users }) => {
    const text = [id, name, area, ...users].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  });
}
