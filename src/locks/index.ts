// Asks a user for what the `locks` demand. All of it happens in the browser: it guards against slips, not attackers.
import { askConfirmation, askSecret } from '../ha/core/actions';
import { currentHass } from '../ha/core/hass';
import { showToast } from '../ha/dialogs/toast';
import { loadWords, phrase, t } from '../words';
import { accessOf } from './access';
import { attemptsOf, type AttemptsKey } from './attempts';
import type { LocksConfig } from './options';

export { accessOf } from './access';
export { LOCK_OPTIONS, type LocksConfig } from './options';

/** True if the user may go on. One who may not is told why, unless they cancelled. */
export async function passLocks(config: LocksConfig, origin: HTMLElement, attemptsKey: AttemptsKey): Promise<boolean> {
  const refuse = async (message: string, values?: Record<string, number>) => {
    await loadWords();
    showToast({ message: t(message, values) }, origin);
    return false;
  };
  const rule = accessOf(config, currentHass()?.user);
  if (rule === 'free') return true;
  if (rule === 'blocked') return refuse(phrase('This is locked for you.'));

  const attempts = attemptsOf(attemptsKey);
  if (attempts.secondsToWait > 0)
    return refuse(phrase('Try again in {seconds} s.'), { seconds: attempts.secondsToWait });
  if (rule.code !== undefined) {
    const answer = await askSecret(origin, /^\d+$/.test(rule.code) ? 'pin' : 'code', config.code_dialog);
    if (answer === null) return false;
    if (answer !== rule.code) {
      attempts.failed(rule);
      return refuse(phrase('Wrong code.'));
    }
    attempts.passed();
  }
  return rule.confirmation ? askConfirmation(origin, rule.confirmation) : true;
}
