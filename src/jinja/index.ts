import type { TemplateResult } from '../ha/render-template';
import type { Undo } from '../ha/types';
import { watchRemote } from './remote';

export type { TemplateResult };

export const isJinja = (text: string): boolean => /\{[{%]/.test(text);

/** Keeps a template's result current. A result that is known at once arrives before this returns. */
export function watchTemplate(
  text: string,
  variables: Record<string, unknown>,
  listener: (result: TemplateResult) => void,
): Undo {
  const words = new Set(text.match(/\w+/g));
  const used = Object.keys(variables).filter((name) => words.has(name));
  return watchRemote(text, Object.fromEntries(used.map((name) => [name, variables[name]])), listener);
}
