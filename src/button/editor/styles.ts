import { html } from 'lit';
import { asList, isMap } from '../../input/values';
import { t } from '../../words';
import { TEXT } from '../config/options/plain-kinds';
import { STYLED_PARTS } from '../config/options/styles';
import { wordFor } from './choices';
import { iconButton, select, selectorForm } from './controls';
import type { Editing } from './editing';
import { renderField } from './field';
import { valueAt, type Path } from './paths';

/** One `styles` option: where it stands in the card, what is written there, and what templates give it. */
interface Sheet {
  base: Path;
  own: unknown;
  inherited: unknown;
}

const keysOf = (value: unknown) => (isMap(value) ? Object.keys(value) : []);

const partName = ([part, customField]: Path) => String(customField ?? wordFor(String(part)));

/** Where each property of a part stands. It may be a list of maps or one map. Of a repeated property the last counts. */
function placesOfProperties(styles: unknown, part: Path): Map<string, Path> {
  const written = valueAt(styles, part);
  const places = new Map<string, Path>();
  asList(written).forEach((map, index) => {
    const ofMap = Array.isArray(written) ? [...part, index] : part;
    for (const property of keysOf(map)) places.set(property, [...ofMap, property]);
  });
  return places;
}

function newPlace(styles: unknown, part: Path, property: string): Path {
  const written = valueAt(styles, part);
  return isMap(written) ? [...part, property] : [...part, asList(written).length, property];
}

/** The card's own parts, and each custom field that it has or styles. */
function partsOf({ config, inherited }: Editing, sheet: Sheet): Path[] {
  const owners = [config, inherited, sheet.own, sheet.inherited];
  const fieldNames = new Set(owners.flatMap((owner) => keysOf(valueAt(owner, ['custom_fields']))));
  return [...STYLED_PARTS.map((part) => [part]), ...[...fieldNames].map((name) => ['custom_fields', name])];
}

function renderDeclarations(editing: Editing, { base, own, inherited }: Sheet, part: Path) {
  const ownPlaces = placesOfProperties(own, part);
  const inheritedPlaces = placesOfProperties(inherited, part);
  return [...new Set([...inheritedPlaces.keys(), ...ownPlaces.keys()])].map((property) => {
    const path = [...base, ...(ownPlaces.get(property) ?? newPlace(own, part, property))];
    const label = `${partName(part)}: ${property}`;
    const origin = inheritedPlaces.get(property);
    // An emptied field keeps its row, unless there is an inherited value to show again.
    const whenEmptied = origin ? undefined : '';
    const field = {
      path,
      id: [...base, ...part, property].join('.'),
      label,
      selector: TEXT.selector,
      inherited: origin ? valueAt(inherited, origin) : null,
      fromForm: (value: unknown) => value || whenEmptied,
    };
    const remove = iconButton('delete-outline', t('Remove {name}', { name: label }), () =>
      editing.set(path, undefined),
    );
    return renderField(editing, field, ownPlaces.has(property) ? remove : undefined);
  });
}

function renderNewDeclaration(editing: Editing, { base, own }: Sheet, parts: Path[]) {
  const id = base.join('.');
  const { newStyles } = editing.view;
  const draft = () => newStyles.get(id) ?? {};
  const change = (changes: object) => {
    newStyles.set(id, { ...draft(), ...changes });
    editing.refresh();
  };
  const part = parts.find((candidate) => candidate.join('.') === draft().part) ?? ['card'];
  const add = () => {
    const property = String(draft().property ?? '').trim();
    const isNew = property && !placesOfProperties(own, part).has(property);
    if (isNew) editing.set([...base, ...newPlace(own, part, property)], '');
    change({ property: '' });
  };
  const choices = parts.map((candidate) => ({ value: candidate.join('.'), label: partName(candidate) }));
  const partSchema = { selector: select(choices), label: t('Part'), required: true };
  const propertySchema = { selector: TEXT.selector, label: t('CSS property') };
  return html`<div class="field" data-path="${id}.new">
    ${selectorForm(editing.hass, partSchema, part.join('.'), (chosen) => change({ part: chosen }))}
    ${selectorForm(editing.hass, propertySchema, draft().property, (property) => change({ property }))}
    ${iconButton('plus', t('Add style'), add)}
  </div>`;
}

/** The `styles` at `base`: a field for each declaration, its own or inherited, and a row that adds one. */
export function renderStyles(editing: Editing, base: Path, inherited: unknown) {
  const sheet: Sheet = { base, own: valueAt(editing.config, base), inherited };
  const parts = partsOf(editing, sheet);
  return [parts.map((part) => renderDeclarations(editing, sheet, part)), renderNewDeclaration(editing, sheet, parts)];
}
