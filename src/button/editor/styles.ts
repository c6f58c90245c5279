import { html } from 'lit';
import { asList, isMap } from '../../input/values';
import { STYLED_PARTS } from '../config/types';
import { iconButton, renderField, select, selectorForm, type Editing } from './field';
import { valueAt, type Path } from './paths';
import { TEXT } from './selectors';

const keysOf = (value: unknown) => (isMap(value) ? Object.keys(value) : []);

/** A part's declarations may be a list of maps or one map. Of a repeated property the last counts. */
function declarations(styles: unknown, part: Path): Map<string, Path> {
  const written = valueAt(styles, part);
  return new Map(
    asList(written).flatMap((map, index) =>
      keysOf(map).map((name): [string, Path] => [name, [...part, ...(Array.isArray(written) ? [index] : []), name]]),
    ),
  );
}

function newPlace(styles: unknown, part: Path, name: string): Path {
  const written = valueAt(styles, part);
  return [...part, ...(isMap(written) ? [] : [asList(written).length]), name];
}

/** The `styles` at `base`: a field for each declaration, its own or inherited, and a row that adds one. */
export function renderStyles(editing: Editing, base: Path, inherited: unknown) {
  const styles = valueAt(editing.config, base);
  const fieldNames = [editing.config, editing.inherited]
    .map(({ custom_fields }) => custom_fields)
    .concat([styles, inherited].map((from) => valueAt(from, ['custom_fields'])));
  const parts: Path[] = [
    ...STYLED_PARTS.map((part) => [part]),
    ...[...new Set(fieldNames.flatMap(keysOf))].map((name) => ['custom_fields', name]),
  ];

  const rows = parts.map((part) => {
    const [own, fromTemplates] = [declarations(styles, part), declarations(inherited, part)];
    return [...new Set([...fromTemplates.keys(), ...own.keys()])].map((name) => {
      const path = [...base, ...(own.get(name) ?? newPlace(styles, part, name))];
      const label = `${part[part.length - 1]}: ${name}`;
      const origin = fromTemplates.get(name);
      const remove = own.has(name)
        ? iconButton('delete-outline', `Remove ${label}`, () => editing.set(path, undefined))
        : undefined;
      // An emptied field keeps its row, unless there is an inherited value to show again.
      const fromForm = (value: unknown) => value || (origin ? undefined : '');
      const id = [...base, ...part, name].join('.');
      return renderField(
        editing,
        { path, id, label, selector: TEXT, inherited: origin ? valueAt(inherited, origin) : null, fromForm },
        remove,
      );
    });
  });

  const [partKey, nameKey] = ['part', 'property'].map((name) => `new ${name}:${base}`) as [string, string];
  const part = parts.find((candidate) => candidate.join('.') === editing.view.get(partKey)) ?? ['card'];
  const add = () => {
    const name = String(editing.view.get(nameKey) ?? '').trim();
    if (name && !declarations(styles, part).has(name)) editing.set([...base, ...newPlace(styles, part, name)], '');
    editing.setView(nameKey, '');
  };
  const partSchema = { selector: select(parts.map((candidate) => candidate.join('.'))), label: 'Part', required: true };
  return html`${rows}
    <div class="field" data-path="${base.join('.')}.new">
      ${selectorForm(editing.hass, partSchema, part.join('.'), (value) => editing.setView(partKey, value))}
      ${selectorForm(editing.hass, { selector: TEXT, label: 'CSS property' }, editing.view.get(nameKey), (value) => editing.setView(nameKey, value))}
      ${iconButton('plus', 'Add style', add)}
    </div>`;
}
