// The open dashboard's config templates, with those that it brings in from other dashboards and from files.
import { currentLovelace } from '../../ha/dashboard/dashboard';
import type { DashboardConfig } from '../../ha/core/types';
import { asList, isMap, type PlainMap } from '../../input/values';
import { describe, log, type Problem } from '../../problems';
import type { ButtonConfig } from './options';
import { resolveNames, type Library } from './resolve';
import { dashboardSource, fileSource, onSourceChanged } from './sources';

export interface DashboardLibrary extends Library {
  dashboard: DashboardConfig;
  /** Some templates come from elsewhere, and may yet change. */
  shared: boolean;
  /** Those have not all arrived. Until then only the dashboard's own are there. */
  loading: boolean;
  problems: Problem[];
}

const NO_DASHBOARD: DashboardConfig = {};

let libraries = new WeakMap<DashboardConfig, DashboardLibrary>();

export function onSharedTemplatesChanged(listener: () => void): void {
  onSourceChanged(() => {
    libraries = new WeakMap();
    listener();
  });
}

const ownTemplates = ({ button_card_templates: templates }: DashboardConfig): PlainMap =>
  asList(templates).reduce<PlainMap>((all, map) => (isMap(map) ? { ...all, ...map } : all), {});

function fromDashboard(written: unknown, chain: string[], library: DashboardLibrary): PlainMap {
  // The first part of an address such as `/my-templates/0`.
  const address = /[^/\s]+/.exec(String(written))?.[0] ?? '';
  const complain = (what: string, mend: string) =>
    library.problems.push({ kind: 'config', where: 'button_card_templates_from', what, mend });
  if (chain.includes(address)) {
    complain(`These dashboards include each other: ${[...chain, address].join(' → ')}.`, 'Remove one of the links.');
    return {};
  }
  const { config, fault } = dashboardSource(address);
  if (config) return collect(config, [...chain, address], library);
  if (fault === undefined) library.loading = true;
  else complain(`The dashboard "${address}" could not be read (${fault}).`, 'Give the first part of its address.');
  return {};
}

function fromFile(written: unknown, library: DashboardLibrary): PlainMap {
  const address = String(written).trim();
  const { config, fault } = fileSource(address);
  if (config) return ownTemplates(config);
  if (fault === undefined) library.loading = true;
  else {
    library.problems.push({
      kind: 'config',
      where: 'button_card_templates_url',
      what: `The file "${address}" could not be read (${fault}).`,
      mend: 'Give the address of a YAML file of templates, without !include. The folder www is at /local.',
    });
  }
  return {};
}

function collect(dashboard: DashboardConfig, chain: string[], library: DashboardLibrary): PlainMap {
  const borrowed = [
    ...asList(dashboard.button_card_templates_from).map((address) => fromDashboard(address, chain, library)),
    ...asList(dashboard.button_card_templates_url).map((address) => fromFile(address, library)),
  ];
  if (borrowed.length) library.shared = true;
  return [...borrowed, ownTemplates(dashboard)].reduce((all, templates) => ({ ...all, ...templates }));
}

function build(dashboard: DashboardConfig, address: string): DashboardLibrary {
  const library: DashboardLibrary = {
    dashboard,
    templates: {},
    merged: new Map(),
    shared: false,
    loading: false,
    problems: [],
  };
  const templates = collect(dashboard, [address], library);
  library.templates = library.loading ? ownTemplates(dashboard) : templates;
  library.problems.forEach(log);
  if (asList(dashboard.views).some((view) => view?.button_card_templates)) {
    library.hint = "Move button_card_templates from the view to the dashboard's root, beside views.";
  } else if (library.problems[0]) library.hint = describe(library.problems[0]);
  return library;
}

export function currentLibrary(): DashboardLibrary {
  const lovelace = currentLovelace();
  const dashboard = lovelace?.config ?? NO_DASHBOARD;
  let library = libraries.get(dashboard);
  if (!library) {
    library = build(dashboard, lovelace?.urlPath ?? 'lovelace');
    libraries.set(dashboard, library);
  }
  return library;
}

export const templateNames = (): string[] => Object.keys(currentLibrary().templates);

/** What a card inherits from these templates, without defaults. Throws if one is missing. Read it, never change it. */
export const inheritedConfig = (names: unknown): ButtonConfig => resolveNames(names, currentLibrary()).config;
