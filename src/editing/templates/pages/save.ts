import { html, nothing } from 'lit';
import { resolveNames } from '../../../button/config/resolve';
import { BUTTON_OPTIONS, ENTRY_OPTIONS } from '../../../button/config/options';
import type { ButtonTable } from '../../../button/config/options/kind';
import { wordFor } from '../../../button/editor/choices';
import { labelOf, selectorForm } from '../../../button/editor/controls';
import type { Path } from '../../../button/editor/paths';
import type { HomeAssistant, Undo } from '../../../ha/core/types';
import { guardSave } from '../../../ha/editors/editor-dialog';
import { asList, own, type PlainMap } from '../../../input/values';
import { t } from '../../../words';
import { alert, button } from '../controls';
import { candidatesIn, extractTemplate } from '../model/extract';
import { faultInName, nameField } from './names';
import { Page } from './page';

const LONGEST_VALUE = 40;

/** The place of a value, in the words of the editor's own fields. */
function labelFor(hass: HomeAssistant, [first, ...rest]: Path, table: ButtonTable = BUTTON_OPTIONS): string {
  if (first === 'state') {
    const [index, ...inside] = rest;
    return t('State {number}: {field}', { number: Number(index) + 1, field: labelFor(hass, inside, ENTRY_OPTIONS) });
  }
  const keys = rest.filter((key) => typeof key === 'string').filter((key) => key !== 'custom_fields');
  const last = keys[keys.length - 1];
  if (first === 'styles') return `${wordFor(keys[0] ?? '')}: ${last}`;
  if (first === 'custom_fields') return [...new Set([keys[0], last])].join(': ');
  const ownLabel = own(table, String(first))?.editor?.label;
  const label = ownLabel ? t(ownLabel) : labelOf(hass, first);
  return last ? `${label}: ${last}` : label;
}

/** `red` for `var(--red-color)`. */
function brief(value: string | number): string {
  const text = String(value).replace(/^var\(--(.+)-color\)$/, '$1');
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

/** Saves the card as a template. */
export class SavePage extends Page {
  static override properties = { name: { state: true }, chosen: { state: true }, fault: { state: true } };

  declare private name?: string;
  declare private chosen?: string[];
  declare private fault?: string;

  private stopGuarding?: Undo;

  /** Whoever has typed a name and presses the dialog's Save wants the template too. */
  override connectedCallback(): void {
    super.connectedCallback();
    this.stopGuarding = guardSave(() => {
      if (this.name) this.create();
      return Boolean(this.name && this.fault);
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stopGuarding?.();
  }

  private get inherited(): PlainMap {
    try {
      return resolveNames(this.desk.card.template, { templates: this.desk.draft.templates, merged: new Map() }).config;
    } catch {
      // The card's own page names the template that is missing.
      return {};
    }
  }

  private get candidates() {
    return candidatesIn(this.desk.card, this.inherited).map((one) => ({
      ...one,
      label: labelFor(this.hass, one.path),
    }));
  }

  private create(): void {
    const { draft, card, setCard, go } = this.desk;
    const name = this.name?.trim() ?? '';
    this.fault = faultInName(name, draft);
    if (this.fault) return;
    const chosen = this.candidates.filter(({ variable }) => this.chosen?.includes(variable));
    const extracted = extractTemplate(card, name, chosen);
    draft.change(draft.changes.write(name, extracted.template));
    setCard(extracted.card);
    go({
      page: 'card',
      note: t('This card now uses the template "{name}". Other buttons find it under "Choose a look".', { name }),
    });
  }

  private renderChoice() {
    const options = this.candidates.map(({ variable, label, value }) => ({
      value: variable,
      label: `${label} (${brief(value)})`,
    }));
    if (!options.length) return nothing;
    const schema = { selector: { select: { options, multiple: true, mode: 'list' } }, label: '' };
    const choose = (chosen: unknown) => {
      this.chosen = asList(chosen).map(String);
    };
    return html`<div role="group" aria-labelledby="question">
      <h3 id="question">${t('What should each card choose for itself?')}</h3>
      <p class="hint">
        ${t('What you tick becomes a variable, with a field of its own. Each card always has its own entity.')}
      </p>
      ${selectorForm(this.hass, schema, this.chosen ?? [], choose)}
    </div>`;
  }

  protected override render() {
    const rename = (name: string) => {
      this.name = name;
      this.fault = undefined;
    };
    return html`<p class="hint">
        ${t('A template gives many cards one design. Change the template, and they all follow.')}
      </p>
      ${nameField(this.hass, this.name ?? '', rename)} ${this.renderChoice()} ${alert('error', this.fault)}
      <div class="row">${button(t('Create template'), () => this.create(), { appearance: 'accent' })}</div>`;
  }
}
