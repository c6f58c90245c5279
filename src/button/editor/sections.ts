import { nothing } from 'lit';
import { asList } from '../../input/values';
import { t } from '../../words';
import { templateNames } from '../config/library';
import { BUTTON_OPTIONS } from '../config/options';
import { renderActions } from './actions';
import { renderAskedFields } from './asked-fields';
import { labelOf, panel, select } from './controls';
import type { Editing } from './editing';
import { renderField } from './field';
import { fieldOf, fieldsIn } from './option-fields';
import { renderStates } from './states';
import { renderStyles } from './styles';
import { renderVariables } from './variables';

function renderTemplates(editing: Editing, isTemplate: boolean) {
  const wasList = Array.isArray(editing.config.template);
  const fromForm = (chosen: unknown) => {
    const names = asList(chosen);
    const staysList = names.length > 1 || (wasList && names.length === 1);
    return staysList ? names : names[0];
  };
  return renderField(editing, {
    ...fieldOf('template', BUTTON_OPTIONS.template),
    selector: select(templateNames(), { multiple: true, reorder: true, custom_value: true }),
    label: isTemplate ? t('Builds on these templates') : t('Templates'),
    inherited: null,
    toForm: asList,
    fromForm,
  });
}

export function renderSections(editing: Editing, isTemplate: boolean) {
  const { config, inherited, hass } = editing;
  const fields = (id: string) => fieldsIn(BUTTON_OPTIONS, id).map((field) => renderField(editing, field));
  const section = (id: string, icon: string, title: string, content: () => unknown = () => fields(id)) =>
    panel(editing, { id, icon, title }, content);
  const hasVariables = config.variables || inherited.variables;
  // Each card chooses its own entity, and answers the template's questions.
  const hasTop = !isTemplate || 'entity' in config;
  const asked = isTemplate ? undefined : renderAskedFields(editing);
  return [
    hasTop ? (asked ?? fields('top')) : nothing,
    renderTemplates(editing, isTemplate),
    hasVariables ? section('variables', 'variable', t('Variables'), () => renderVariables(editing)) : nothing,
    section('content', 'text-short', labelOf(hass, 'content')),
    section('layout', 'view-dashboard-outline', t('Layout')),
    section('color', 'palette-outline', labelOf(hass, 'color')),
    section('states', 'state-machine', t('States'), () => renderStates(editing)),
    section('styles', 'brush', t('Styles'), () => renderStyles(editing, ['styles'], inherited.styles)),
    section('interactions', 'gesture-tap', labelOf(hass, 'interactions'), () => renderActions(editing)),
    section('more', 'dots-horizontal', t('More')),
  ];
}
