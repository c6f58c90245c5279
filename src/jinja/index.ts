import { currentHass } from '../ha/core/hass';
import type { TemplateResult } from '../ha/core/render-template';
import type { Undo } from '../ha/core/types';
import { evaluate } from './evaluate';
import { moveReader } from './readers';
import { watchRemote } from './remote';

export { isRandom } from './remote';
export type { TemplateResult };

/** Whether the text has `{{` or `{%`. */
export const isJinja = (text: string): boolean => /\{[{%]/.test(text);

/**
 * Keeps a template's result current. A result that is known at once arrives before this returns.
 * The server is asked only for as long as the browser cannot be sure of it, which may depend on the states.
 */
export function watchTemplate(
  text: string,
  variables: Record<string, unknown>,
  listener: (result: TemplateResult) => void,
): Undo {
  let reads = new Set<string>();
  let last: TemplateResult | undefined;
  let stopRemote: Undo | undefined;
  let serverAnswered = false;
  let active = true;

  const tell = (result: TemplateResult) => {
    const isSame = last && last.text === result.text && last.error === result.error;
    if (!active || isSame) return;
    last = result;
    listener(result);
  };

  const update = () => {
    if (!active) return;
    const local = evaluate(text, variables, currentHass());
    moveReader(update, reads, local.reads);
    reads = local.reads;
    if (local.kind === 'local') {
      stopRemote?.();
      stopRemote = undefined;
      serverAnswered = false;
    } else {
      stopRemote ??= watchRemote(text, variables, local.runaway, (result) => {
        serverAnswered = true;
        tell(result);
      });
    }
    // The server speaks only when its result changes, so a guess must never replace its answer.
    if (local.text !== undefined && !serverAnswered) tell({ text: local.text });
  };

  update();
  return () => {
    if (!active) return;
    active = false;
    moveReader(update, reads, new Set());
    stopRemote?.();
    stopRemote = undefined;
  };
}
