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

const word = (value: unknown) => asText(value)?.trim().toLowerCase().replace(/-/g, '_');

function refuse(what: string, mend: string): never {
  throw new ProblemError({ kind: 'call', where: 'A browser call', what, mend });
}

/** Reads one action in any of its spellings. */
export function readCall(written: unknown): Call {
  const map = isMap(written) ? written : { service: written };
  const { action, service, perform_action, data, service_data, target, entity_id, ...rest } = map;
  const kind = word(action);
  const isCardAction =
    CARD_ACTIONS.includes(kind ?? '') ||
    (kind === 'navigate' && rest.navigation_path) ||
    (kind === 'more_info' && rest.entity && !rest.view);
  if (isCardAction) return { cardAction: { ...map, action: kind?.replace('_', '-') } };
  const defers = !kind || kind === 'call_service' || kind === 'perform_action';
  const name = defers ? word(perform_action ?? service) : kind;
  if (!name) {
    refuse(
      rest.command ? '"command" is from Browser Mod 1.' : 'It names no service.',
      'Write for example "service: browser_mod.popup".',
    );
  }
  const [domain = '', ownName = ''] = name.includes('.') ? name.split('.') : [DOMAIN, name];
  // Parameters written beside the service's name have no other meaning.
  const given = data ?? service_data ?? (domain === DOMAIN ? rest : {});
  if (!isMap(given)) refuse(`The data for ${name} is not a map.`, 'Write it as "key: value" lines under "data:".');
  return {
    domain,
    service: ownName,
    data: given,
    target: isMap(target) ? target : entity_id ? { entity_id } : undefined,
  };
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
    Object.assign(data, { code: call.data.code, form_code: values.code });
  }
  return { ...call, data };
}

export const hasTarget = (data: PlainMap): boolean => (data.browser_id ?? data.user_id ?? undefined) !== undefined;

export function replaceThis(data: PlainMap, replacements: PlainMap): PlainMap {
  const replaced = Object.entries(replacements).filter(([key]) => asText(data[key])?.trim() === 'THIS');
  return { ...data, ...Object.fromEntries(replaced) };
}
