import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { stringify } from 'yaml';

const FIRST_WITH_STORED_HTTP = '2026.8';

export interface Setup {
  /** Modules to load as dashboard resources, in order. */
  resources?: string[];
  /** Folders of custom integrations. Each is copied in and given a config entry. */
  integrations?: string[];
  /** More of configuration.yaml. */
  configuration?: Record<string, unknown>;
  /** Top-level keys of configuration.yaml that `!include` a file. */
  includes?: Record<string, string>;
  /** More files, by their path in the config folder. */
  files?: Record<string, string>;
}

/** Home Assistant reads YAML 1.1, where a bare `on` is a boolean. */
export const toYaml = (value: unknown): string =>
  stringify(value, { version: '1.1', lineWidth: 0, aliasDuplicateObjects: false });

export function writeConfigFile(folder: string, path: string, content: string | Buffer): void {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
}

// Plugins tend to share file names with each other, and with Bobbin's own copies.
const resourcePath = (file: string, index: number) => `${index ? `${index}/` : ''}${basename(file)}`;

/** HACS installs all of Bobbin's `dist/`, of which one file is the resource. */
function filesOf(resource: string): string[] {
  if (basename(resource) !== 'bobbin.js') return [resource];
  const names = readdirSync(dirname(resource)).filter((name) => /^bobbin.*\.js$/.test(name));
  return names.map((name) => join(dirname(resource), name));
}

/** Copies the modules and integrations in again, for a Home Assistant that is already set up. */
export function copyCode(folder: string, { resources = [], integrations = [] }: Setup): void {
  resources.forEach((file, index) => {
    for (const each of filesOf(file)) cpSync(each, join(folder, 'www', resourcePath(each, index)));
  });
  for (const path of integrations) cpSync(path, join(folder, 'custom_components', basename(path)), { recursive: true });
}

export function writeConfigFolder(folder: string, port: number, version: string, setup: Setup): void {
  const store = (key: string, format: number, data: unknown) =>
    writeConfigFile(folder, `.storage/${key}`, JSON.stringify({ key, version: format, data }));
  const http = { server_host: ['127.0.0.1'], server_port: port };
  // Newer releases treat an `http:` block as a five-minute trial, and then listen on every interface.
  const httpInYaml = version.localeCompare(FIRST_WITH_STORED_HTTP, 'en', { numeric: true }) < 0;
  if (!httpInYaml) store('http', 1, http);
  store('core.network', 1, { configured_adapters: ['lo'] });
  store('onboarding', 4, { done: ['core_config', 'analytics', 'integration'] });
  store('lovelace_resources', 1, {
    items: (setup.resources ?? []).map((file, index) => ({
      id: `r${index}`,
      type: 'module',
      url: `/local/${resourcePath(file, index)}`,
    })),
  });
  const configuration = {
    homeassistant: {
      name: 'Home',
      time_zone: 'Europe/Amsterdam',
      country: 'NL',
      currency: 'EUR',
      unit_system: 'metric',
      latitude: 52.37,
      longitude: 4.89,
    },
    ...(httpInYaml && { http }),
    // Without the recorder and its two views, the frontend throws an error by itself.
    ...{ demo: null, sun: null, recorder: null, history: null, logbook: null },
    ...setup.configuration,
  };
  const includes = Object.entries(setup.includes ?? {}).map(([key, file]) => `${key}: !include ${file}\n`);
  writeConfigFile(
    folder,
    'configuration.yaml',
    `${toYaml(configuration)}${includes.join('')}frontend:\n  themes: !include themes.yaml\n`,
  );
  writeConfigFile(folder, 'themes.yaml', '{}');
  mkdirSync(join(folder, 'www'), { recursive: true });
  for (const [path, content] of Object.entries(setup.files ?? {})) writeConfigFile(folder, path, content);
  copyCode(folder, setup);
}
