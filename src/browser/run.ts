import { hasActions } from '../ha/core/browser-mod';
import { currentHass, whenHass } from '../ha/core/hass';
import { runCardAction } from '../ha/page/page-actions';
import type { HomeAssistant } from '../ha/core/types';
import { reportOptionsOf } from '../input/complaints';
import { copyConfig } from '../input/copy';
import { LIMITS } from '../input/limits';
import { suggest } from '../input/suggest';
import { own } from '../input/values';
import { problemFrom, ProblemError, report } from '../problems';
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
import type { ThisBrowser } from './this-browser';

const NEEDS_INTEGRATION = "Install Bobbin's integration.";

/** Where a call runs, and how many calls it is inside. */
interface Setting {
  browser: ThisBrowser;
  hass: HomeAssistant;
  depth: number;
}

const nameOf = ({ domain, service }: ServiceCall) => `${domain}.${service}`;

function refuse(call: ServiceCall, what: string, mend: string): never {
  throw new ProblemError({ kind: 'call', where: nameOf(call), what, mend });
}

function checkDepth(call: ServiceCall, depth: number): void {
  if (depth <= LIMITS.sequenceDepth) return;
  throw new ProblemError({
    kind: 'limit',
    where: nameOf(call),
    what: `Calls are nested more than ${LIMITS.sequenceDepth} deep.`,
    mend: 'Check that none of them starts itself.',
  });
}

const onlyServerCanRun = ({ domain, service }: ServiceCall) => domain !== DOMAIN || service === 'deregister_browser';

async function runHere(call: ServiceCall, { browser, hass, depth }: Setting): Promise<void> {
  const service = own(SERVICES, call.service);
  if (!service) {
    refuse(call, 'There is no such service.', suggest(call.service, Object.keys(SERVICES), 'Check its name.'));
  }
  await service.run({
    data: copyConfig(withoutTargets(call.data), nameOf(call)),
    complain: reportOptionsOf(nameOf(call)),
    hass,
    browser,
    runStep: (step) => runCall(browser, step, undefined, depth + 1),
    start: (actions, { form, nested } = {}) => startActions(browser, actions, form, nested ? depth + 1 : 0),
  });
}

/** Without the integration, only an administrator's browser can reach others. */
async function sendWithoutIntegration(call: ServiceCall, setting: Setting): Promise<unknown> {
  const { service, data } = call;
  const { browser, hass } = setting;
  if (onlyServerCanRun(call)) refuse(call, 'It runs on the server.', NEEDS_INTEGRATION);
  if (hass.user?.is_admin) {
    return hass.callWS({ type: 'fire_event', event_type: COMMAND_EVENT, event_data: { service, data } });
  }
  if (reaches(data, browser.browserID, hass)) return runHere(call, setting);
  refuse(call, 'Only administrators can reach other browsers.', NEEDS_INTEGRATION);
}

async function send(call: ServiceCall, setting: Setting): Promise<void> {
  const { domain, service, data, target } = call;
  const { hass } = setting;
  try {
    if (domain !== DOMAIN || hasActions(hass)) await hass.callService(domain, service, data, target);
    else await sendWithoutIntegration(call, setting);
  } catch (error) {
    throw new ProblemError(problemFrom(error, { kind: 'call', where: nameOf(call), mend: '' }));
  }
}

/** A call without a target runs here. Any other goes by way of the server, if that can deliver it. */
function route(call: ServiceCall, setting: Setting): Promise<void> {
  const { browser, hass } = setting;
  const couldRunHere = !onlyServerCanRun(call);
  if (couldRunHere && !hasTarget(call.data)) return runHere(call, setting);

  const data = replaceThis(call.data, {
    browser_id: browser.browserID,
    user_id: hass.user?.id,
    browser_entities: browser.browserEntities,
  });
  const isOnlyForThisBrowser = data.browser_id === browser.browserID && !data.user_id;
  if (couldRunHere && isOnlyForThisBrowser && !browser.getsCommands) return runHere({ ...call, data }, setting);
  return send({ ...call, data }, setting);
}

async function runCall(
  browser: ThisBrowser,
  written: unknown,
  form: FormValues | undefined,
  depth: number,
): Promise<void> {
  const call = readCall(written);
  if ('cardAction' in call) return runCardAction(call.cardAction);
  checkDepth(call, depth);
  // Without a wait, a call takes effect within the tap that made it.
  const known = currentHass();
  const hass = known?.user ? known : await whenHass();
  const values = form?.onlyTaken ? valuesTakenBy(call, form.values, hass) : form?.values;
  return route(withFormValues(call, values), { browser, hass, depth });
}

/** Starts actions in order, none waiting for another. A fault is reported, and costs only its own action. */
export async function startActions(
  browser: ThisBrowser,
  actions: unknown,
  form?: FormValues,
  depth = 0,
): Promise<void> {
  const start = async (action: unknown) => {
    try {
      if (typeof action === 'function') await action(form?.values);
      else await runCall(browser, action, form, depth);
    } catch (error) {
      report(problemFrom(error, { kind: 'call', where: 'A browser call', mend: 'Check its YAML.' }));
    }
  };
  await Promise.all(actionsIn(actions).map(start));
}
