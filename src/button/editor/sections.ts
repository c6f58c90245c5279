import { nothing } from 'lit';
import { asList } from '../../input/values';
import { templateNames } from '../config/library';
import { BUTTON_OPTIONS } from '../config/options';
import { renderActions } from './actions';
import { labelOf, panel, select } from './controls';
import type { Editing } from './editing';
import { renderField } from './field';
import { fieldOf, fieldsIn } from './option-fields';
import { renderStates } from './states';
import { renderStyles } from './styles';
import { renderVariables } from './variables';

function renderTemplates(editing: Editing) {
  const wasList = Array.isArray(editing.config.template);
  const fromForm = (chosen: unknown) => {
    const names = asList(chosen);
    const staysList = names.length > 1 || (wasList && names.length === 1);
    return staysList ? names : names[0];
  };
  return renderField(editing, {
    ...fieldOf('template', BUTTON_OPTIONS.template),
    selector: select(templateNames(), { multiple: true, reorder: true, custom_value: true }),
    label: 'Templates',
    inherited: null,
    toForm: asList,
    fromForm,
  });
}

export function renderSections(editing: Editing) {
  const { config, inherited, hass } = editing;
  const fields = (id: string) => fieldsIn(BUTTON_OPTIONS, id).map((field) => renderField(editing, field));
  const section = (id: string, icon: string, content: () => unknown = () => fields(id)) =>
    panel(editing, { id, icon, title: labelOf(hass, id) }, content);
  const hasVariables = config.variables || inherited.variables;
  return [
    fields('top'),
    renderTemplates(editing),
    hasVariables ? section('variables', 'variable', () => renderVariables(editing)) : nothing,
    section('content', 'text-short'),
    section('layout', 'view-dashboard-outline'),
    section('color', 'palette-outline'),
    section('states', 'state-machine', () => renderStates(editing)),
    section('styles', 'brush', () => renderStyles(editing, ['styles'], inherited.styles)),
    section('interactions', 'gesture-tap', () => renderActions(editing)),
    section('more', 'dots-horizontal'),
  ];
}
