import { asList, isMap, type PlainMap } from '../../input/values';
import { templateNames } from '../config/library';
import { COLOR_TYPES, LAYOUTS } from '../config/normalise';
import { renderActions } from './actions';
import { labelOf, panel, renderField, select, type Editing, type Field } from './field';
import { COLOUR, ENTITY, FLAG, ICON, NUMBER, selectorForVariable, TEXT, YAML } from './selectors';
import { renderStates } from './states';
import { renderStyles } from './styles';

type Fields = Record<string, Omit<Field, 'path'>>;

const templatable = (selector: PlainMap) => ({ selector });
const literal = (selector: PlainMap, fallback?: unknown) => ({ selector, fallback, literal: true });

const CONTENT: Fields = {
  name: templatable(TEXT),
  icon: templatable(ICON),
  label: templatable(TEXT),
  state_display: templatable(TEXT),
  entity_picture: templatable(TEXT),
  units: literal(TEXT),
  show_name: literal(FLAG, true),
  show_icon: literal(FLAG, true),
  show_state: literal(FLAG),
  show_label: literal(FLAG),
  show_units: literal(FLAG, true),
  show_last_changed: literal(FLAG),
  show_entity_picture: literal(FLAG),
};

const LAYOUT: Fields = {
  layout: literal(select(LAYOUTS)),
  size: { ...literal(TEXT, '40%'), label: 'Icon size' },
  aspect_ratio: literal(TEXT),
  section_mode: { ...literal(FLAG), label: 'Fill the cell in a section' },
  slider: { selector: FLAG, label: 'Drag to set' },
};

const COLOURS: Fields = {
  color: COLOUR,
  color_type: { ...literal(select(COLOR_TYPES)), label: 'What takes the colour' },
};

const MORE: Fields = {
  hidden: templatable(FLAG),
  rotate: templatable(FLAG),
  spinner: templatable(FLAG),
  tooltip: templatable(TEXT),
  'lock.enabled': { selector: FLAG, label: 'Lock' },
  numeric_precision: literal(NUMBER),
  custom_fields: literal(YAML),
  extra_styles: templatable({ text: { multiline: true } }),
};

const renderAll = (editing: Editing, fields: Fields) =>
  Object.entries(fields).map(([name, field]) => renderField(editing, { ...field, path: name.split('.') }));

function renderTemplates(editing: Editing) {
  const wasList = Array.isArray(editing.config.template);
  return renderField(editing, {
    ...literal(select(templateNames(), { multiple: true, reorder: true, custom_value: true })),
    path: ['template'],
    label: 'Templates',
    inherited: null,
    toForm: asList,
    fromForm: (chosen) => (asList(chosen).length > (wasList ? 0 : 1) ? chosen : asList(chosen)[0]),
  });
}

function renderVariables(editing: Editing) {
  const [inherited, own] = [editing.inherited, editing.config].map(({ variables }) =>
    isMap(variables) ? variables : {},
  );
  // A list of maps has no place for a single name.
  if (Array.isArray(editing.config.variables)) return renderAll(editing, { variables: literal(YAML) });
  return Object.entries({ ...inherited, ...own }).map(([name, value]) => {
    // The first guess holds, so that a field does not change its kind under the user's fingers.
    const key = `kind:${name}`;
    if (!editing.view.has(key)) editing.view.set(key, selectorForVariable(name, value));
    const fromForm = (next: unknown) =>
      next === '' || next === undefined ? (name in (inherited as PlainMap) ? undefined : '') : next;
    return renderField(editing, {
      path: ['variables', name],
      label: name,
      selector: editing.view.get(key) as PlainMap,
      fromForm,
    });
  });
}

export function renderSections(editing: Editing) {
  const section = (id: string, icon: string, content: () => unknown) =>
    panel(editing, id, labelOf(editing.hass, id), content, icon);
  return [
    renderAll(editing, { entity: templatable(ENTITY) }),
    renderTemplates(editing),
    editing.config.variables || editing.inherited.variables
      ? section('variables', 'variable', () => renderVariables(editing))
      : '',
    section('content', 'text-short', () => renderAll(editing, CONTENT)),
    section('layout', 'view-dashboard-outline', () => renderAll(editing, LAYOUT)),
    section('color', 'palette-outline', () => renderAll(editing, COLOURS)),
    section('states', 'state-machine', () => renderStates(editing)),
    section('styles', 'brush', () => renderStyles(editing, ['styles'], editing.inherited.styles)),
    section('interactions', 'gesture-tap', () => renderActions(editing)),
    section('more', 'dots-horizontal', () => renderAll(editing, MORE)),
  ];
}
