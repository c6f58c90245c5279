// The option `protect`: a PIN or a password before an action.
import { askSecret } from '../../ha/core/actions';
import { asText, isMap, type PlainMap } from '../../input/values';
import { loadWords, t } from '../../words';

export interface Verdict {
  passed: boolean;
  /** What to tell the user, if anything. */
  message?: unknown;
}

/** The action's own keys over the card's. Undefined if there is no secret to ask for. */
export function protectionOf(ofCard: unknown, ofAction: unknown): PlainMap | undefined {
  const protection = { ...(isMap(ofCard) ? ofCard : {}), ...(isMap(ofAction) ? ofAction : {}) };
  return protection.pin || protection.password ? protection : undefined;
}

export async function askForSecret(protection: PlainMap, origin: HTMLElement): Promise<Verdict> {
  const pin = protection.pin ? asText(protection.pin) : undefined;
  const answer = await askSecret(origin, pin ? 'pin' : 'password');
  if (answer === null) return { passed: false };
  if (answer === (pin || asText(protection.password))) return { passed: true, message: protection.success_message };
  await loadWords();
  const refusal = pin ? t('Wrong PIN. Nothing was done.') : t('Wrong password. Nothing was done.');
  return { passed: false, message: protection.failure_message || refusal };
}
