import { asList, asText, isMap, type PlainMap } from '../input/values';
import { ProblemError } from '../problems';

export const DOMAIN = 'browser_mod';

export interface ServiceCall {
  domain: string;
  service: string;
  data: PlainMap;
  target?: PlainMap;
}

/** What may stand where an action is expected: a service call, or one of the actions that only cards have. */
export type Call = ServiceCall | { cardAction: PlainMap };

/** What a popup's form holds, for one of its actions. */
export interface FormValues {
  values: PlainMap;
  /** The buttons submit the form, so all of it goes. Other actions get only what they can take. */
  onlyTaken: boolean;
}

const CARD_ACTIONS = ['toggle', 'url', 'assist', 'none'];

/** `Close-Popup` gives `close_popup`. */
const word = (value: unknown) => asText(value)?.trim().toLowerCase().replace(/-/g, '_');

function refuse(what: string, mend: string): never {
  throw new ProblemError({ kind: 'call', where: 'A browser call', what, mend });
}

/** `navigate` and `more-info` are also browser services, which have other parameters than the cards' actions. */
function isCardAction(kind: string, { navigation_path, entity, view }: PlainMap): boolean {
  if (kind === 'navigate') return Boolean(navigation_path);
  if (kind === 'more_info') return Boolean(entity) && !view;
  return CARD_ACTIONS.includes(kind);
}

/** `action` holds the service's name, unless it only says that another key does. */
function serviceName({ action, perform_action, service, command }: PlainMap): string {
  const kind = word(action);
  const isNamedElsewhere = !kind || kind === 'call_service' || kind === 'perform_action';
  const name = isNamedElsewhere ? word(perform_action ?? service) : kind;
  if (name) return name;
  const what = command ? '"command" is from Browser Mod 1.' : 'It names no service.';
  refuse(what, 'Write for example "service: browser_mod.popup".');
}

function targetOf({ target, entity_id }: PlainMap): PlainMap | undefined {
  if (isMap(target)) return target;
  return entity_id ? { entity_id } : undefined;
}

/** The keys that are no part of the call's own form. */
function keysBeside({ action, service, perform_action, data, service_data, target, entity_id, ...rest }: PlainMap) {
  return rest;
}

/** Reads one action in any of its spellings. */
export function readCall(written: unknown): Call {
  const map = isMap(written) ? written : { service: written };
  const kind = word(map.action);
  if (kind && isCardAction(kind, map)) return { cardAction: { ...map, action: kind.replace('_', '-') } };
  const name = serviceName(map);
  const [domain = '', service = ''] = name.includes('.') ? name.split('.') : [DOMAIN, name];
  // Parameters written beside a browser service's name have no other meaning.
  const data = map.data ?? map.service_data ?? (domain === DOMAIN ? keysBeside(map) : {});
  if (!isMap(data)) refuse(`The data for ${name} is not a map.`, 'Write it as "key: value" lines under "data:".');
  return { domain, service, data, target: targetOf(map) };
}

/** One action or a list. People also repeat the `fire-dom-event` wrapper where it is not needed. */
export function actionsIn(written: unknown): unknown[] {
  return asList(written).flatMap((item) =>
    isMap(item) && item[DOMAIN] && !item.service ? actionsIn(item[DOMAIN]) : [item],
  );
}

/** The form wins, except that a field named `code` never replaces a script. */
export function withFormValues(call: ServiceCall, values: PlainMap | undefined): ServiceCall {
  const data = { ...call.data, ...values };
  if (values && 'code' in values && call.domain === DOMAIN && call.service === 'javascript') {
    data.code = call.data.code;
    data.form_code = values.code;
  }
  return { ...call, data };
}

export function hasTarget({ browser_id, user_id }: PlainMap): boolean {
  const target = browser_id ?? user_id;
  return target !== undefined && target !== null;
}

/** Puts the replacement for each of these keys whose value is the word THIS. */
export function replaceThis(data: PlainMap, replacements: PlainMap): PlainMap {
  const replaced = Object.entries(replacements).filter(([key]) => asText(data[key])?.trim() === 'THIS');
  return { ...data, ...Object.fromEntries(replaced) };
}
