import { html, type TemplateResult } from 'lit';
import { selectorForm } from '../../../button/editor/controls';
import type { HomeAssistant } from '../../../ha/core/types';
import { t } from '../../../words';
import type { Draft } from '../draft';

/** Brackets and braces would be read as a script or as Jinja. */
const NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_ .-]*$/u;

/** Why a template cannot get this name, if it cannot. One that is being renamed may take an earlier name back. */
export function faultInName(name: string, draft: Draft, presentName?: string): string | undefined {
  if (!name) return t('Give the template a name.');
  if (!NAME.test(name))
    return t('Use only letters, digits, spaces, dots, - and _ in the name, and begin with a letter or a digit.');
  const wasItsOwn = presentName !== undefined && draft.changes.renamed.get(name) === presentName;
  return draft.isTaken(name) && !wasItsOwn ? t('The name "{name}" is taken. Choose another.', { name }) : undefined;
}

export function nameField(hass: HomeAssistant, name: string, onChange: (name: string) => void): TemplateResult {
  const schema = { selector: { text: {} }, label: t('Name of the template') };
  return html`<div data-field="name">
    ${selectorForm(hass, schema, name, (typed) => onChange(String(typed ?? '')))}
  </div>`;
}
