import { html } from 'lit';
import { asList } from '../../input/values';
import { OPERATORS } from '../config/normalise';
import { iconButton, labelOf, panel, renderField, select, type Editing, type Field } from './field';
import { valueAt, type Path } from './paths';
import { COLOUR, FLAG, ICON, TEXT } from './selectors';
import { renderStyles } from './styles';

const FIELDS: Record<string, Omit<Field, 'path'>> = {
  operator: { selector: select(OPERATORS), literal: true },
  value: { selector: TEXT },
  name: { selector: TEXT },
  icon: { selector: ICON },
  color: COLOUR,
  label: { selector: TEXT },
  state_display: { selector: TEXT },
  rotate: { selector: FLAG },
  id: { selector: TEXT, literal: true },
};

/** Text is compared letter by letter, so that 9 would come after 10. */
const asOperand = (operator: unknown) => (value: unknown) =>
  /^[<>]/.test(String(operator)) && String(Number(value)) === value ? Number(value) : (value ?? '');

export function renderStates(editing: Editing) {
  const written = editing.config.state;
  const entries = asList(written);
  const fromTemplates = asList(editing.inherited.state);
  const rewrite = (next: unknown[]) => {
    for (const key of editing.view.keys()) if (/(^|:)state[.,]/.test(key)) editing.view.delete(key);
    editing.set(['state'], next.length ? next : undefined);
  };

  const renderEntry = (entry: unknown, index: number) => {
    const base: Path = Array.isArray(written) ? ['state', index] : ['state'];
    const read = (key: string) => valueAt(entry, [key]);
    const inherited = read('id') ? fromTemplates.find((other) => valueAt(other, ['id']) == read('id')) : undefined;
    const others = entries.filter((_, at) => at !== index);
    const content = () =>
      html`${Object.entries(FIELDS).map(([key, field]) => {
          const operand = key === 'value' && { fromForm: asOperand(read('operator')) };
          return renderField(editing, {
            ...field,
            ...operand,
            path: [...base, key],
            inherited: valueAt(inherited, [key]) ?? null,
          });
        })}
        ${renderStyles(editing, [...base, 'styles'], valueAt(inherited, ['styles']))}
        <div>
          ${index ? iconButton('arrow-up', 'Try this entry earlier', () => rewrite([...others.slice(0, index - 1), entry, ...others.slice(index - 1)])) : ''}
          ${iconButton('delete-outline', 'Remove this entry', () => rewrite(others))}
        </div>`;
    const title = `${labelOf(editing.hass, 'state')} ${read('operator') ?? '=='} ${String(read('value') ?? '').slice(0, 30)}`;
    return panel(editing, `state.${index}`, title, content);
  };

  const add = () => {
    rewrite([...entries, { value: '' }]);
    editing.setView(`open:state.${entries.length}`, true);
  };
  return html`${fromTemplates.length ? `The templates' entries (${fromTemplates.length}) are tried first. One here with the same id adds to theirs.` : ''}
    ${entries.map(renderEntry)}<ha-button appearance="filled" size="small" @click=${add}>Add a state</ha-button>`;
}
