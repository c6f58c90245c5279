// `wa-tooltip`, and its look under the variables `--uix-tooltip-*`.
import { listen } from '../core/events';

export function makeTooltip(): HTMLElement {
  const tooltip = document.createElement('wa-tooltip');
  tooltip.style.display = 'contents';
  // A dialog or drawer around the card would take these for its own.
  for (const type of ['wa-show', 'wa-after-show', 'wa-hide', 'wa-after-hide']) {
    listen(tooltip, type, (event) => event.stopPropagation());
  }
  return tooltip;
}

/** Some releases' tooltips never listen again once they have been out of the page. */
export const hasStoppedListening = (tooltip: HTMLElement & { eventController?: AbortController }): boolean =>
  Boolean(tooltip.eventController?.signal.aborted);

/** Declarations that take their value from `--uix-tooltip-<name>`, with these fallbacks. */
const declare = (prefix: string, fallbacks: Record<string, string>) =>
  Object.entries(fallbacks)
    .map(([name, fallback]) => `${prefix}${name}:var(--uix-tooltip-${name},${fallback});`)
    .join('');

const asInHa = (name: string, fallback: string) => `var(--ha-tooltip-${name},${fallback})`;

function makeCss(): string {
  const bubble = declare('--wa-tooltip-', {
    'background-color': asInHa('background-color', 'var(--ha-color-surface-default,var(--secondary-background-color))'),
    'content-color': asInHa('text-color', 'var(--primary-text-color)'),
    'font-size': asInHa('font-size', 'var(--ha-font-size-m)'),
    'line-height': asInHa('line-height', 'var(--ha-line-height-condensed)'),
    'border-radius': asInHa('border-radius', 'var(--ha-border-radius-md)'),
    'arrow-size': asInHa('arrow-size', '8px'),
    'border-width': '0px',
    'border-color': 'currentColor',
    'border-style': 'none',
  });
  const popup = declare('--', { 'show-duration': '100ms', 'hide-duration': '100ms' }) + declare('', { opacity: '1' });
  const body = declare('', {
    padding: '.25em .5em',
    'box-shadow': asInHa('box-shadow', 'var(--ha-box-shadow-m)'),
    'font-weight': asInHa('font-weight', 'inherit'),
    'font-family': asInHa('font-family', 'inherit'),
    'text-align': 'center',
    'text-decoration': 'none',
    'text-transform': 'none',
    'overflow-wrap': 'normal',
    'max-height': 'none',
    overflow: 'visible',
  });
  return (
    `wa-tooltip{${bubble}${declare('--', { 'max-width': '30ch' })}}` +
    `wa-tooltip::part(base__popup){${popup}}wa-tooltip::part(body){${body}}`
  );
}

let css: string | undefined;

export function tooltipCss(): string {
  css ??= makeCss();
  return css;
}
