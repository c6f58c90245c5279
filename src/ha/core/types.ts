import type {
  Connection,
  HassConfig,
  HassEntities,
  HassEntity,
  HassServices,
  HassServiceTarget,
  MessageBase,
} from 'home-assistant-js-websocket';

export type { HassEntity };

/** Ends whatever the function that returned it began. */
export type Undo = () => void;

interface EntityRegistryEntry {
  entity_id: string;
  name?: string;
  device_id?: string;
  area_id?: string;
  labels: string[];
  platform?: string;
  translation_key?: string;
  display_precision?: number;
  hidden?: boolean;
}

export interface Theme {
  [key: string]: unknown;
  modes?: { light?: Record<string, string>; dark?: Record<string, string> };
}

export interface Panel {
  component_name: string;
  url_path: string;
  title: string | null;
  icon: string | null;
  require_admin?: boolean;
  config: Record<string, unknown> | null;
}

export interface HomeAssistant {
  connection: Connection;
  connected: boolean;
  states: HassEntities;
  entities: Record<string, EntityRegistryEntry | undefined>;
  devices: Record<
    string,
    | {
        id: string;
        name: string | null;
        name_by_user?: string | null;
        area_id: string | null;
        identifiers: [string, string][];
      }
    | undefined
  >;
  areas: Record<string, { area_id: string; name: string; floor_id: string | null } | undefined>;
  services: HassServices;
  config: HassConfig;
  themes: {
    themes: Record<string, Theme | undefined>;
    theme: string;
    default_theme: string;
    default_dark_theme: string | null;
    darkMode: boolean;
  };
  selectedTheme?: { theme: string; dark?: boolean; primaryColor?: string; accentColor?: string } | null;
  panels: Record<string, Panel | undefined>;
  panelUrl: string;
  language: string;
  locale: { language: string; number_format: string; time_format: string; date_format: string; time_zone: string };
  user?: { id: string; name: string; is_admin: boolean; is_owner: boolean };
  localize: (key: string, values?: Record<string, unknown>) => string;
  loadBackendTranslation: (category: string, integration: string) => Promise<HomeAssistant['localize']>;
  hassUrl: (path?: string) => string;
  callWS: <Result>(message: MessageBase) => Promise<Result>;
  callService: (
    domain: string,
    service: string,
    data?: object,
    target?: HassServiceTarget,
    notifyOnError?: boolean,
  ) => Promise<unknown>;
  formatEntityState: (entity: HassEntity, state?: string) => string;
  formatEntityAttributeValue: (entity: HassEntity, attribute: string, value?: unknown) => string;
  formatEntityName?: (entity: HassEntity, parts: unknown, options?: { separator?: string }) => string;
}

export interface CardConfig {
  [key: string]: unknown;
  type: string;
}

export interface CardElement extends HTMLElement {
  hass?: HomeAssistant;
  preview?: boolean;
  setConfig(config: CardConfig): void;
  getCardSize?(): number | Promise<number>;
}

export interface ViewConfig {
  [key: string]: unknown;
  title?: string;
  path?: string;
  theme?: string;
  cards?: CardConfig[];
  sections?: { [key: string]: unknown; cards?: CardConfig[] }[];
}

export interface DashboardConfig {
  [key: string]: unknown;
  views?: ViewConfig[];
}
