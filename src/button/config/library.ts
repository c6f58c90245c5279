// The open dashboard's config templates, with those that `button_card_templates_from` brings in.
import { currentLovelace, fetchDashboard } from '../../ha/dashboard';
import { watchDashboardSaves } from '../../ha/dashboard-saves';
import type { DashboardConfig } from '../../ha/types';
import { asList, isMap, type PlainMap } from '../../input/values';
import { describe, messageOf, report, type Problem } from '../../problems';
import { resolveNames, type Library } from './resolve';
import type { Layer } from './types';

export interface DashboardLibrary extends Library {
  /** Some templates come from other dashboards, and may yet change. */
  shared: boolean;
  /** Those have not all arrived. Until then only the dashboard's own are there. */
  loading: boolean;
  problems: Problem[];
}

const NO_DASHBOARD: DashboardConfig = {};
const LOADING = Symbol();

/** By address: the two keys that matter of its config, or why it could not be had. */
const fetched = new Map<string, DashboardConfig | string | typeof LOADING>();
const listeners = new Set<() => void>();
let libraries = new WeakMap<DashboardConfig, DashboardLibrary>();

export const onSharedTemplatesChanged = (listener: () => void): unknown => listeners.add(listener);

async function load(address: string): Promise<void> {
  const result = await fetchDashboard(address).then(
    ({ button_card_templates, button_card_templates_from }) => ({ button_card_templates, button_card_templates_from }),
    messageOf,
  );
  if (JSON.stringify(result) === JSON.stringify(fetched.get(address))) return;
  fetched.set(address, result);
  libraries = new WeakMap();
  listeners.forEach((listener) => listener());
}

function sharedDashboard(address: string) {
  if (!fetched.size) {
    watchDashboardSaves((saved) => fetched.forEach((_, known) => (saved ?? known) === known && void load(known)));
  }
  if (!fetched.has(address)) {
    fetched.set(address, LOADING);
    void load(address);
  }
  return fetched.get(address);
}

const ownTemplates = ({ button_card_templates: templates }: DashboardConfig): PlainMap =>
  asList(templates).reduce<PlainMap>((all, map) => (isMap(map) ? { ...all, ...map } : all), {});

function collect(dashboard: DashboardConfig, chain: string[], library: DashboardLibrary): PlainMap {
  let templates: PlainMap = {};
  for (const written of asList(dashboard.button_card_templates_from)) {
    const address = /[^/\s]+/.exec(String(written))?.[0] ?? '';
    const complain = (what: string, mend: string) =>
      library.problems.push({ kind: 'config', where: 'button_card_templates_from', what, mend });
    library.shared = true;
    if (chain.includes(address)) {
      complain(`These dashboards include each other: ${[...chain, address].join(' → ')}.`, 'Remove one of the links.');
      continue;
    }
    const other = sharedDashboard(address);
    if (other === LOADING) library.loading = true;
    else if (isMap(other)) templates = { ...templates, ...collect(other, [...chain, address], library) };
    else complain(`The dashboard "${address}" could not be read (${other}).`, 'Give the first part of its address.');
  }
  return { ...templates, ...ownTemplates(dashboard) };
}

function build(dashboard: DashboardConfig, address: string): DashboardLibrary {
  const library: DashboardLibrary = { templates: {}, merged: new Map(), shared: false, loading: false, problems: [] };
  const templates = collect(dashboard, [address], library);
  library.templates = library.loading ? ownTemplates(dashboard) : templates;
  library.problems.forEach((problem) => report(problem)());
  if (asList(dashboard.views).some((view) => view?.button_card_templates)) {
    library.hint = "Move button_card_templates from the view to the dashboard's root, beside views.";
  } else if (library.problems[0]) library.hint = describe(library.problems[0]);
  return library;
}

export function currentLibrary(): DashboardLibrary {
  const lovelace = currentLovelace();
  const dashboard = lovelace?.config ?? NO_DASHBOARD;
  let library = libraries.get(dashboard);
  if (!library) libraries.set(dashboard, (library = build(dashboard, lovelace?.urlPath ?? 'lovelace')));
  return library;
}

export const templateNames = (): string[] => Object.keys(currentLibrary().templates);

/** What a card inherits from these templates, without defaults. Throws if one is missing. Read it, never change it. */
export const inheritedConfig = (names: unknown): Layer => resolveNames(names, currentLibrary()).config;
