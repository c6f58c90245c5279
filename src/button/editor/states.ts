import { html, nothing } from 'lit';
import { asList, isMap, type PlainMap } from '../../input/values';
import { t } from '../../words';
import { ENTRY_OPTIONS } from '../config/options';
import { wordFor } from './choices';
import { iconButton, panel } from './controls';
import type { Editing } from './editing';
import { renderField } from './field';
import { fieldsIn } from './option-fields';
import { valueAt, type Path } from './paths';
import { renderStyles } from './styles';

const SECTIONS = ['match', 'content', 'color', 'more'];
const LONGEST_TITLE = 30;

/** With `<` or `>`, text is compared letter by letter, so that 9 would come after 10. */
function asOperand(typed: unknown, operator: unknown): unknown {
  const comparesSize = /^[<>]/.test(String(operator));
  return comparesSize && String(Number(typed)) === typed ? Number(typed) : (typed ?? '');
}

function rewrite(editing: Editing, entries: unknown[]): void {
  editing.view.forgetEntries();
  editing.set(['state'], entries.length ? entries : undefined);
}

function renderEntryFields(editing: Editing, entry: PlainMap, base: Path) {
  // Loosely, as entries are merged.
  const hasSameId = (other: unknown) => valueAt(other, ['id']) == entry.id;
  const inherited = entry.id ? asList(editing.inherited.state).find(hasSameId) : undefined;
  const fields = SECTIONS.flatMap((section) => fieldsIn(ENTRY_OPTIONS, section)).map((field) => {
    const isOperand = field.path[0] === 'value';
    return renderField(editing, {
      ...field,
      path: [...base, ...field.path],
      inherited: valueAt(inherited, field.path) ?? null,
      fromForm: isOperand ? (typed) => asOperand(typed, entry.operator) : field.fromForm,
    });
  });
  return [fields, renderStyles(editing, [...base, 'styles'], valueAt(inherited, ['styles']))];
}

function renderEntry(editing: Editing, entries: unknown[], index: number) {
  const written = entries[index];
  const entry = isMap(written) ? written : {};
  const base: Path = Array.isArray(editing.config.state) ? ['state', index] : ['state'];
  const others = entries.filter((_entry, at) => at !== index);
  const moveUp = () => rewrite(editing, [...others.slice(0, index - 1), written, ...others.slice(index - 1)]);
  const content = () =>
    html`${renderEntryFields(editing, entry, base)}
      <div>
        ${index > 0 ? iconButton('arrow-up', t('Try this entry earlier'), moveUp) : nothing}
        ${iconButton('delete-outline', t('Remove this entry'), () => rewrite(editing, others))}
      </div>`;
  const operator = String(entry.operator ?? ENTRY_OPTIONS.operator.default);
  const value = String(entry.value ?? '').slice(0, LONGEST_TITLE);
  const title = t('State {comparison} {value}', { comparison: wordFor(operator), value });
  return panel(editing, { id: `state.${index}`, title }, content);
}

export function renderStates(editing: Editing) {
  const entries = asList(editing.config.state);
  const inheritedCount = asList(editing.inherited.state).length;
  const note = t("The templates' entries ({count}) are tried first. One here with the same ID adds to theirs.", {
    count: inheritedCount,
  });
  const add = () => {
    rewrite(editing, [...entries, { value: '' }]);
    editing.view.openPanels.add(`state.${entries.length}`);
    editing.refresh();
  };
  return html`${inheritedCount ? note : nothing} ${entries.map((_entry, index) => renderEntry(editing, entries, index))}
    <ha-button appearance="filled" size="s" @click=${add}>${t('Add a state')}</ha-button>`;
}
