// A card's config shares its maps and lists with every other card of the same templates, and Home Assistant freezes
// them. Scripts may write to `_config`, so each top-level value is copied when they first reach for it.
import type { PlainMap } from '../../input/values';
import type { ButtonConfig } from './options';
import { copyTree } from '../../input/tree';

const exposed = new WeakSet<object>();

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Whether a script has had this top-level value in its hands, and so may change it at any time. */
export const isExposed = (value: unknown): boolean => isObject(value) && exposed.has(value);

function expose(config: PlainMap, key: string): unknown {
  const value = config[key];
  if (!isObject(value) || exposed.has(value) || key === '__proto__') return value;
  const copy = copyTree(value);
  exposed.add(copy);
  config[key] = copy;
  return copy;
}

const TRAPS: ProxyHandler<PlainMap> = {
  get: expose,
  set(config, key, value) {
    if (isObject(value)) exposed.add(value);
    return Reflect.set(config, key, value);
  },
};

/** The config as scripts get it. What they write there, the card sees. */
export const writableView = (config: ButtonConfig): ButtonConfig => new Proxy<ButtonConfig>(config, TRAPS);

/** Copies everything now, after which the config itself may be handed out. */
export function exposeAll(config: ButtonConfig): ButtonConfig {
  for (const key of Object.keys(config)) expose(config, key);
  return config;
}

/** A config that a script made. The card completes it, so a frozen one is copied. */
export function adoptConfig(config: ButtonConfig): ButtonConfig {
  if (Object.isFrozen(config)) return exposeAll({ ...config });
  for (const value of Object.values(config)) if (isObject(value)) exposed.add(value);
  return config;
}
