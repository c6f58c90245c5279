// Definitions that live outside the open dashboard, in other dashboards and in files. Each source is fetched once.
import { fetchDashboard } from '../ha/dashboard/dashboard';
import { authorHasReloaded, watchDashboardSaves, watchRefreshes } from '../ha/dashboard/dashboard-saves';
import { whenHass } from '../ha/core/hass';
import { complainTo } from '../input/complaints';
import { textOfFile } from '../input/yaml/file-text';
import { isMap, type PlainMap } from '../input/values';
import { readYamlData } from '../input/yaml/data';
import { messageOf, report } from '../problems';

const ROOT_KEYS = ['button_card_templates', 'uix_foundries'] as const;

/** The key under which a dashboard keeps one kind of definitions. */
export type RootKey = (typeof ROOT_KEYS)[number];

export interface Source {
  /** A file's content, or the keys of a dashboard that can be borrowed. Until it has answered, it has neither this nor `fault`. */
  data?: PlainMap;
  fault?: string;
}

interface Known {
  source: Source;
  read: (afresh: boolean) => Promise<PlainMap>;
  requests: number;
}

const FILE_TIMEOUT_MS = 15_000;

const dashboards = new Map<string, Known>();
const files = new Map<string, Known>();
const listeners = new Set<() => void>();

export function onSourceChanged(listener: () => void): void {
  listeners.add(listener);
}

async function readDashboard(address: string, afresh: boolean): Promise<PlainMap> {
  const config = await fetchDashboard(address, afresh);
  return Object.fromEntries(Object.entries(config).filter(([key]) => ROOT_KEYS.some((root) => key.startsWith(root))));
}

async function download(address: string): Promise<string> {
  const isOnOwnServer = address.startsWith('/') && !address.startsWith('//');
  const url = isOnOwnServer ? (await whenHass()).hassUrl(address) : address;
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), FILE_TIMEOUT_MS);
  try {
    // Home Assistant lets browsers keep what is under /local for a month.
    const response = await fetch(url, { cache: 'no-cache', signal: controller.signal });
    if (!response.ok) throw new Error(`The server answered ${response.status}`);
    return textOfFile(new Uint8Array(await response.arrayBuffer()), complainTo(report, 'config', address));
  } catch (error) {
    throw controller.signal.aborted ? new Error(`No answer came in ${FILE_TIMEOUT_MS / 1000} seconds`) : error;
  } finally {
    clearTimeout(timer);
  }
}

async function readFile(address: string): Promise<PlainMap> {
  const data = readYamlData(await download(address)) ?? {};
  if (!isMap(data)) throw new Error('It is not a map of templates or foundries');
  return data;
}

async function load(known: Known, afresh: boolean): Promise<void> {
  known.requests += 1;
  const request = known.requests;
  const source = await known.read(afresh).then(
    (data): Source => ({ data }),
    (error: unknown): Source => ({ fault: messageOf(error) }),
  );
  if (request !== known.requests || JSON.stringify(source) === JSON.stringify(known.source)) return;
  known.source = source;
  listeners.forEach((listener) => listener());
}

function followChanges(): void {
  watchDashboardSaves((saved) => {
    for (const [address, known] of dashboards) if (saved === undefined || saved === address) void load(known, false);
    // A file that could not be had while the server was away may be there now.
    for (const known of files.values()) if (known.source.fault) void load(known, false);
  });
  watchRefreshes(() => {
    for (const known of [...dashboards.values(), ...files.values()]) void load(known, true);
  });
}

function sourceIn(
  sources: Map<string, Known>,
  address: string,
  read: (address: string, afresh: boolean) => Promise<PlainMap>,
): Source {
  if (!dashboards.size && !files.size) followChanges();
  let known = sources.get(address);
  if (!known) {
    known = { source: {}, read: (afresh) => read(address, afresh), requests: 0 };
    sources.set(address, known);
    void load(known, authorHasReloaded());
  }
  return known.source;
}

export const dashboardSource = (address: string): Source => sourceIn(dashboards, address, readDashboard);

export const fileSource = (address: string): Source => sourceIn(files, address, readFile);
