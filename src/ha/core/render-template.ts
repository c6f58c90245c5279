import { LIMITS } from '../../input/limits';
import { strip } from '../../input/strip';
import { messageOf } from '../../problems';
import { currentHass, whenHass } from './hass';
import type { HomeAssistant, Undo } from './types';

export type TemplateResult = { text: string; error?: undefined } | { text?: undefined; error: string };

interface RenderEvent {
  result?: unknown;
  error?: string;
  level?: string;
}

/** The server turns text such as `1.50` or `[1]` into a value. It leaves text alone that starts with this. */
const KEEP_AS_TEXT = '§';

const TIMED_OUT = 'Exceeded maximum execution time';

/** Subscribes to the server's rendering. The connection subscribes again by itself after it drops. */
export function subscribeTemplate(
  template: string,
  variables: object,
  ranLongHere: boolean,
  listener: (result: TemplateResult) => void,
): Undo {
  let active = true;
  const onEvent = ({ result, error, level }: RenderEvent) => {
    if (!active) return;
    if (error === undefined) listener({ text: strip(String(result).slice(KEEP_AS_TEXT.length)) });
    else if (level !== 'WARNING') listener({ error });
  };
  const subscribe = ({ connection }: HomeAssistant) =>
    // With `report_errors` a fault comes to us, and stays out of the server's log.
    connection.subscribeMessage(onEvent, {
      type: 'render_template',
      template: KEEP_AS_TEXT + template,
      variables,
      report_errors: true,
      // Without this, an endless loop would stop the whole server.
      timeout: LIMITS.jinjaServerSeconds,
    });
  // The limit is by the clock, so a server that is busy starting can miss it with any template.
  const subscribeWithSecondTry = async (hass: HomeAssistant) => {
    try {
      return await subscribe(hass);
    } catch (error) {
      const deservesSecondTry = active && !ranLongHere && messageOf(error).includes(TIMED_OUT);
      if (!deservesSecondTry) throw error;
      return subscribe(hass);
    }
  };
  const hass = currentHass();
  const attempt = hass ? subscribeWithSecondTry(hass) : whenHass().then(subscribeWithSecondTry);
  const subscription = attempt.catch((error: unknown) => onEvent({ error: messageOf(error) }));
  return () => {
    active = false;
    // Unsubscribing fails only when the connection is gone, and the subscription with it.
    subscription.then((unsubscribe) => unsubscribe?.()).catch(() => undefined);
  };
}
