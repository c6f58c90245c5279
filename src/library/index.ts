// Named definitions at a dashboard's root, such as `button_card_templates`, with those that it brings in from other
// dashboards (`…_from`) and from files (`…_url`).
import type { DashboardConfig } from '../ha/core/types';
import { currentLovelace } from '../ha/dashboard/dashboard';
import { asList, isMap, type PlainMap } from '../input/values';
import { log, type Problem } from '../problems';
import { dashboardSource, fileSource, onSourceChanged, type RootKey } from './sources';

export interface Collection {
  dashboard: DashboardConfig;
  definitions: PlainMap;
  /** Some come from elsewhere, and may yet change. */
  shared: boolean;
  /** Those have not all arrived. Until then only the dashboard's own are there. */
  loading: boolean;
  /** Listed for the doctor for as long as the dashboard's config stays. */
  problems: Problem[];
}

const NOUNS: Record<RootKey, string> = { button_card_templates: 'templates', uix_foundries: 'foundries' };
const NO_DASHBOARD: DashboardConfig = {};
/** The `my-templates` of `/my-templates/0`. */
const FIRST_PART = /[^/\s]+/;

/** A map, or a list of them. Of two equal names the later wins. */
const joined = (maps: unknown) =>
  asList(maps).reduce<PlainMap>((all, map) => (isMap(map) ? { ...all, ...map } : all), {});

class Collector {
  shared = false;
  loading = false;
  readonly problems: Problem[] = [];

  constructor(private readonly key: RootKey) {}

  /** `chain` holds the addresses of this dashboard and of those that have led to it. */
  collect(dashboard: PlainMap, chain: string[]): PlainMap {
    const borrowed = [
      ...asList(dashboard[`${this.key}_from`]).map((address) => this.fromDashboard(String(address), chain)),
      ...asList(dashboard[`${this.key}_url`]).map((address) => this.fromFile(String(address).trim())),
    ];
    if (borrowed.length) this.shared = true;
    return joined([...borrowed, joined(dashboard[this.key])]);
  }

  private complain(option: 'from' | 'url', what: string, mend: string): void {
    this.problems.push({ kind: 'config', where: `${this.key}_${option}`, what, mend });
  }

  private fromDashboard(written: string, chain: string[]): PlainMap {
    const address = FIRST_PART.exec(written)?.[0] ?? '';
    if (chain.includes(address)) {
      const what = `These dashboards include each other: ${[...chain, address].join(' → ')}.`;
      this.complain('from', what, 'Remove one of the links.');
      return {};
    }
    const { data, fault } = dashboardSource(address);
    if (data) return this.collect(data, [...chain, address]);
    if (fault === undefined) this.loading = true;
    else {
      const what = `The dashboard "${address}" could not be read (${fault}).`;
      this.complain('from', what, 'Give the first part of its address.');
    }
    return {};
  }

  private fromFile(address: string): PlainMap {
    const { data, fault } = fileSource(address);
    if (data) return joined(data[this.key] ?? data);
    if (fault === undefined) this.loading = true;
    else {
      const mend = `Give the address of a YAML file of ${NOUNS[this.key]}, without !include. The folder www is at /local.`;
      this.complain('url', `The file "${address}" could not be read (${fault}).`, mend);
    }
    return {};
  }
}

function collect(key: RootKey, dashboard: DashboardConfig, address: string): Collection {
  const collector = new Collector(key);
  const all = collector.collect(dashboard, [address]);
  const { shared, loading, problems } = collector;
  problems.forEach(log);
  return { dashboard, definitions: loading ? joined(dashboard[key]) : all, shared, loading, problems };
}

/** One kind of definitions. `prepare` is called once for each dashboard config, and again when a source changes. */
export class Libraries<Library> {
  private byDashboard = new WeakMap<DashboardConfig, Library>();

  constructor(
    private readonly key: RootKey,
    private readonly prepare: (collection: Collection) => Library,
  ) {}

  /** That of the open dashboard. */
  current(): Library {
    const lovelace = currentLovelace();
    const dashboard = lovelace?.config ?? NO_DASHBOARD;
    const known = this.byDashboard.get(dashboard);
    if (known) return known;
    const library = this.prepare(collect(this.key, dashboard, lovelace?.urlPath ?? 'lovelace'));
    this.byDashboard.set(dashboard, library);
    return library;
  }

  /** Calls back when a dashboard or a file that was borrowed from has changed. */
  follow(listener: () => void): void {
    onSourceChanged(() => {
      this.byDashboard = new WeakMap();
      listener();
    });
  }
}
