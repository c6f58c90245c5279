import { hasOurIntegration } from '../../ha/core/browser-mod';
import { reloadDashboard } from '../../ha/page/page-actions';
import { asText } from '../../input/values';
import { messageOf, ProblemError } from '../../problems';
import { actionsIn } from '../call';
import type { Service } from './context';

export const sequence: Service = async ({ data, nested }) => {
  for (const step of actionsIn(data.sequence)) await nested(step);
};

export const delay: Service = ({ options }) =>
  new Promise((resolve) => setTimeout(resolve, options.milliseconds('time')));

export const print: Service = ({ data }) =>
  Object.keys(data).join() === 'message' ? console.log(data.message) : console.dir(data);

export const javascript: Service = ({ data: { form_code, ...data }, hass, start }) => {
  const code = asText(data.code) ?? '';
  let running = true;
  const helpers = {
    hass,
    data: form_code === undefined ? data : { ...data, code: form_code },
    // A script may call itself again from a timer for as long as it likes.
    service: (service: string, serviceData?: unknown) => start({ service, data: serviceData }, undefined, running),
    log: (text: unknown) =>
      (hasOurIntegration(hass)
        ? hass.callWS({ type: 'browser_mod/log', message: String(text) })
        : hass.callService(
            'system_log',
            'write',
            { message: String(text), level: 'info', logger: 'browser_mod' },
            undefined,
            false,
          )
      ).catch(() => console.info(text)),
    lovelace_reload: reloadDashboard,
  };
  try {
    // The inner function lets the script declare names of its own that clash with the helpers.
    new Function(...Object.keys(helpers), `"use strict";(()=>{${code}\n})()`)(...Object.values(helpers));
  } catch (error) {
    const hint = /[‘’“”]/.test(code) ? 'Replace its curly quotes with straight ones.' : 'Mend its code.';
    throw new ProblemError({
      kind: 'script',
      where: 'browser_mod.javascript',
      what: `${messageOf(error)}.`,
      mend: hint,
    });
  } finally {
    running = false;
  }
};
