import { hasActions } from '../ha/core/browser-mod';
import { currentHass, whenHass } from '../ha/core/hass';
import { runCardAction } from '../ha/page/page-actions';
import type { HomeAssistant } from '../ha/core/types';
import { copyConfig } from '../input/copy';
import { LIMITS } from '../input/limits';
import { readOptions, suggest } from '../input/options';
import { own } from '../input/values';
import { problemFrom, ProblemError, report } from '../problems';
import type { BrowserMod } from './api';
import {
  actionsIn,
  DOMAIN,
  hasTarget,
  readCall,
  replaceThis,
  withFormValues,
  type FormValues,
  type ServiceCall,
} from './call';
import { COMMAND_EVENT } from './event-commands';
import { valuesTakenBy } from './form-values';
import { SERVICES } from './services';
import { reaches, withoutTargets } from './targets';

const NEEDS_INTEGRATION = "Install Bobbin's integration.";

function refuse({ domain, service }: ServiceCall, what: string, mend: string, kind: 'call' | 'limit' = 'call'): never {
  throw new ProblemError({ kind, where: `${domain}.${service}`, what, mend });
}

async function runHere(api: BrowserMod, hass: HomeAssistant, call: ServiceCall, depth: number): Promise<void> {
  const { service } = call;
  const [run, parameters] =
    own(SERVICES, service) ??
    refuse(call, 'There is no such service.', suggest(service, Object.keys(SERVICES), 'Check its name.'));
  const where = `${DOMAIN}.${service}`;
  const data = copyConfig(withoutTargets(call.data), where);
  const options = readOptions(where, data);
  if (parameters) options.checkKeys(parameters.split(' '));
  await run({
    data,
    options,
    hass,
    api,
    nested: (step) => runCall(api, step, undefined, depth + 1),
    start: (actions, form, nested) => startActions(api, actions, form, nested ? depth + 1 : 0),
  });
}

/** Without the integration, only an administrator's browser can reach others. */
async function sendWithoutIntegration(
  api: BrowserMod,
  hass: HomeAssistant,
  call: ServiceCall,
  depth: number,
): Promise<unknown> {
  const { service, data } = call;
  if (hass.user?.is_admin)
    return hass.callWS({ type: 'fire_event', event_type: COMMAND_EVENT, event_data: { service, data } });
  if (reaches(data, api.browserID, hass)) return runHere(api, hass, call, depth);
  refuse(call, 'Only administrators can reach other browsers.', NEEDS_INTEGRATION);
}

async function runCall(api: BrowserMod, written: unknown, form: FormValues | undefined, depth: number): Promise<void> {
  const read = readCall(written);
  if ('cardAction' in read) return runCardAction(read.cardAction);
  if (depth > LIMITS.sequenceDepth) {
    refuse(
      read,
      `Calls are nested more than ${LIMITS.sequenceDepth} deep.`,
      'Check that none of them starts itself.',
      'limit',
    );
  }
  const known = currentHass();
  const hass = known?.user ? known : await whenHass();
  const call = withFormValues(read, form?.onlyTaken ? valuesTakenBy(read, form.values, hass) : form?.values);
  const { domain, service } = call;
  const serverOnly = domain !== DOMAIN || service === 'deregister_browser';
  if (!serverOnly && !hasTarget(call.data)) return runHere(api, hass, call, depth);

  call.data = replaceThis(call.data, {
    browser_id: api.browserID,
    user_id: hass.user?.id,
    browser_entities: api.browserEntities,
  });
  if (!serverOnly && !api.getsCommands && call.data.browser_id === api.browserID && !call.data.user_id)
    return runHere(api, hass, call, depth);
  try {
    if (domain !== DOMAIN || hasActions(hass)) await hass.callService(domain, service, call.data, call.target);
    else if (serverOnly) refuse(call, 'It runs on the server.', NEEDS_INTEGRATION);
    else await sendWithoutIntegration(api, hass, call, depth);
  } catch (error) {
    throw new ProblemError(problemFrom(error, { kind: 'call', where: `${domain}.${service}`, mend: '' }));
  }
}

/** Starts actions in order, none waiting for another. A fault is reported, and costs only its own action. */
export async function startActions(api: BrowserMod, actions: unknown, form?: FormValues, depth = 0): Promise<void> {
  const start = async (action: unknown) => {
    try {
      await (typeof action === 'function' ? action(form?.values) : runCall(api, action, form, depth));
    } catch (error) {
      report(problemFrom(error, { kind: 'call', where: 'A browser call', mend: 'Check its YAML.' }));
    }
  };
  await Promise.all(actionsIn(actions).map(start));
}
