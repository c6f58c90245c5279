// The object `helpers` of JS templates.
import { html } from 'lit';
import type { HassEntity } from '../../ha/core/types';
import { DATE_FORMATS } from '../format/dates';
import { parseDuration } from '../format/duration';
import { escapeHtml } from '../format/escape';
import { stateText } from '../format/state-text';
import type { TemplateHost } from './host';

export type Helpers = ReturnType<typeof createHelpers>;

export function createHelpers(card: Pick<TemplateHost, 'hass' | 'definition' | 'actions'>) {
  const dateHelpers: Record<string, (date: string) => string> = {};
  for (const [name, format] of Object.entries(DATE_FORMATS))
    dateHelpers[name] = (date) => format(card.hass, new Date(date));

  return {
    localize: (entity: HassEntity, state?: string, precision?: number | 'card', showUnits = true, units?: string) =>
      stateText(card.hass, entity, {
        state,
        precision: precision === 'card' ? card.definition.config.numeric_precision : precision,
        showUnits,
        units,
      }),
    relativeTime: (date: unknown, capitalize = false) =>
      date
        ? html`<ha-relative-time
            id="relative-time"
            class="ellipsis"
            .hass=${card.hass}
            .datetime=${date}
            .capitalize=${capitalize}
          ></ha-relative-time>`
        : '',
    parseDuration: (text: unknown, unit?: string, language = card.hass.locale.language) =>
      parseDuration(text, unit, language),
    toastMessage: (message: unknown) => card.actions.toast({ message }),
    toast: (params: unknown) => card.actions.toast(params),
    runAction: (action: unknown) => card.actions.run(action),
    escape: escapeHtml,
    ...dateHelpers,
  };
}
