// The actions of `fire-dom-event` under `uix:` or `card_mod:`.
import { fire, listen } from '../../ha/core/events';
import { appElement, currentHass } from '../../ha/core/hass';
import { noteActionSenders, originOf } from '../../ha/dashboard/action-origin';
import { blockOf, type Config } from '../../ha/styling/style-target';
import { showToast } from '../../ha/dialogs/toast';
import { reloadPage } from '../../ha/page/page-actions';
import { reportOptionsOf } from '../../input/complaints';
import { duration } from '../../input/kinds';
import { readTable } from '../../input/read-table';
import { isMap, own, type PlainMap } from '../../input/values';
import { problemFrom, report } from '../../problems';
import { lockedAction } from './locked';
import { popover } from './popover';

const tell = (type: string, detail: object) => fire(appElement() ?? document.body, type, detail);

function toastButton(button: unknown): PlainMap | undefined {
  if (!isMap(button)) return undefined;
  const action = () => tell('hass-action', { config: { tap_action: button.tap_action ?? {} }, action: 'tap' });
  return { ...button, action };
}

function moreInfo({ entity, entity_id, ...rest }: PlainMap): void {
  tell('hass-more-info', { ...rest, entityId: entity ?? entity_id ?? rest.entityId });
}

/** Its other options go to Home Assistant as they are. */
const TOAST_OPTIONS = { duration: { kind: duration } };

function toast({ action, secondary_action, ...rest }: PlainMap): void {
  showToast({
    ...rest,
    duration: readTable(TOAST_OPTIONS, rest, reportOptionsOf('The uix action "toast"')).duration,
    action: toastButton(action),
    secondaryAction: toastButton(secondary_action),
  });
}

function javascript(data: PlainMap): unknown {
  const variables = data.variables ?? {};
  if (typeof data.code !== 'string' || !isMap(variables)) {
    throw new Error('It needs text in "code", and a map in "variables".');
  }
  const script = new Function('hass', 'variables', `"use strict";\n${data.code}`);
  return script(currentHass(), variables);
}

function event(data: PlainMap, _origin: HTMLElement, { name }: PlainMap): void {
  if (typeof name !== 'string' || !name.trim())
    throw new Error('It needs the name of the event, in "name" beside "data".');
  window.dispatchEvent(new CustomEvent(name.trim(), { detail: data }));
}

const ACTIONS: Record<string, (data: PlainMap, origin: HTMLElement, call: PlainMap) => unknown> = {
  'clear-cache': reloadPage,
  event,
  'locked-action': lockedAction,
  popover,
  'more-info': moreInfo,
  toast,
  javascript,
};

async function run(call: PlainMap, origin: HTMLElement): Promise<void> {
  const { action, data } = call;
  try {
    const perform = own(ACTIONS, String(action).trim().toLowerCase().replace('_', '-'));
    if (!perform) throw new Error(`The actions are ${Object.keys(ACTIONS).join(', ')}.`);
    await perform(isMap(data) ? data : {}, origin, call);
  } catch (error) {
    report(problemFrom(error, { kind: 'call', where: `The uix action "${action}"`, mend: 'Check its options.' }));
  }
}

export function listenForActions(): void {
  noteActionSenders();
  listen<CustomEvent<Config | undefined>>(document, 'll-custom', (fired) => {
    const call = blockOf(fired.detail);
    if (isMap(call) && call.action) void run(call, originOf(fired));
  });
}
