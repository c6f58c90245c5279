import { serviceTakes } from '../ha/core/service-fields';
import type { HomeAssistant } from '../ha/core/types';
import { keysOf } from '../input/option-table';
import { own, type PlainMap } from '../input/values';
import { DOMAIN, type ServiceCall } from './call';
import { SERVICES } from './services';
import { BROWSER_TARGET_KEYS } from './targets';

function takes({ domain, service }: ServiceCall, key: string, hass: HomeAssistant): boolean {
  const local = domain === DOMAIN ? own(SERVICES, service) : undefined;
  if (!local) return serviceTakes(hass, domain, service, key);
  return !local.parameters || keysOf(local.parameters).includes(key) || BROWSER_TARGET_KEYS.includes(key);
}

/** Those of a form's values that would not make this call fail. */
export const valuesTakenBy = (call: ServiceCall, values: PlainMap, hass: HomeAssistant): PlainMap =>
  Object.fromEntries(Object.entries(values).filter(([key]) => takes(call, key, hass)));
