import { hasOurIntegration } from '../../ha/core/browser-mod';
import type { HomeAssistant } from '../../ha/core/types';
import { reloadDashboard } from '../../ha/page/page-actions';
import { action, duration } from '../../input/kinds';
import { asText, type PlainMap } from '../../input/values';
import { messageOf, ProblemError } from '../../problems';
import { actionsIn } from '../call';
import { service, type Service } from './service';

export const sequence = service({ sequence: { kind: action } }, async (options, { runStep }) => {
  for (const step of actionsIn(options.sequence)) await runStep(step);
});

export const delay = service(
  { time: { kind: duration } },
  ({ time }) => new Promise((resolve) => setTimeout(resolve, time)),
);

export const print: Service = {
  run({ data }) {
    const isOnlyMessage = 'message' in data && Object.keys(data).length === 1;
    if (isOnlyMessage) console.log(data.message);
    else console.dir(data);
  },
};

function logOnServer(hass: HomeAssistant, message: string): Promise<unknown> {
  if (hasOurIntegration(hass)) return hass.callWS({ type: 'browser_mod/log', message });
  const entry = { message, level: 'info', logger: 'browser_mod' };
  const notifyOnError = false;
  return hass.callService('system_log', 'write', entry, undefined, notifyOnError);
}

const CURLY_QUOTE = /[‘’“”]/;

/** Each key of `helpers` is a name that the script can use. */
function runScript(code: string, helpers: PlainMap): void {
  try {
    // The inner function lets the script declare names of its own that clash with the helpers.
    const script = new Function(...Object.keys(helpers), `"use strict";(()=>{${code}\n})()`);
    script(...Object.values(helpers));
  } catch (error) {
    throw new ProblemError({
      kind: 'script',
      where: 'browser_mod.javascript',
      what: `${messageOf(error)}.`,
      mend: CURLY_QUOTE.test(code) ? 'Replace its curly quotes with straight ones.' : 'Mend its code.',
    });
  }
}

export const javascript: Service = {
  run({ data: { form_code, ...data }, hass, start }) {
    // Only calls made during the first run count as nested: a script may call itself from a timer for ever.
    let nested = true;
    try {
      runScript(asText(data.code) ?? '', {
        hass,
        data: form_code === undefined ? data : { ...data, code: form_code },
        service: (name: string, serviceData?: unknown) => start({ service: name, data: serviceData }, { nested }),
        log: (text: unknown) => logOnServer(hass, String(text)).catch(() => console.info(text)),
        lovelace_reload: reloadDashboard,
      });
    } finally {
      nested = false;
    }
  },
};
