import { html } from 'lit';
import type { HassEntity } from '../../ha/core/types';
import { runAction, toast } from '../actions/run';
import type { Button } from '../button';
import { escapeHtml } from '../view/escape';
import { stateText } from '../view/state-text';
import { DATE_FORMATS } from './dates';
import { parseDuration } from './duration';

export type Helpers = ReturnType<typeof createHelpers>;

export function createHelpers(button: Button) {
  const helpers = {
    localize: (entity: HassEntity, state?: string, precision?: number | 'card', showUnits = true, units?: string) =>
      stateText(button.hass, entity, {
        state,
        precision: precision === 'card' ? button.config.numeric_precision : precision,
        showUnits,
        units,
      }),
    relativeTime: (date: unknown, capitalize = false) =>
      date
        ? html`<ha-relative-time
            id="relative-time"
            class="ellipsis"
            .hass=${button.hass}
            .datetime=${date}
            .capitalize=${capitalize}
          ></ha-relative-time>`
        : '',
    parseDuration: (text: unknown, unit?: string, language = button.hass.locale.language) =>
      parseDuration(text, unit, language),
    toastMessage: (message: unknown) => toast(button, { message }),
    toast: (params: unknown) => toast(button, params),
    runAction: (action: unknown) => runAction(button, action),
    escape: escapeHtml,
  };
  for (const [name, format] of Object.entries(DATE_FORMATS)) {
    (helpers as Record<string, unknown>)[name] = (date: string) => format(button.hass, new Date(date));
  }
  return helpers;
}
