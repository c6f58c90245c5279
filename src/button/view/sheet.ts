// One sheet for all cards. Dashboards override it from `extra_styles`, so the weight of each selector is part of the contract.
import { css, unsafeCSS } from 'lit';
import { LAYOUT_RULES } from './layouts';

/** Declarations that take their value from `--button-card-tooltip-<name>`, with these fallbacks. */
const fromTooltipVariables = (prefix: string, fallbacks: Record<string, string>) =>
  unsafeCSS(
    Object.entries(fallbacks)
      .map(([name, fallback]) => `${prefix}${name}:var(--button-card-tooltip-${name}${fallback && `,${fallback}`});`)
      .join(''),
  );

const tooltip = css`
  wa-tooltip {
    ${fromTooltipVariables('--wa-tooltip-', {
      'background-color': 'var(--secondary-background-color)',
      'content-color': 'var(--primary-text-color)',
      'font-family': 'var(--ha-tooltip-font-family,var(--ha-font-family-body))',
      'font-size': 'var(--ha-tooltip-font-size,var(--ha-font-size-s))',
      'line-height': 'var(--ha-tooltip-line-height,var(--ha-line-height-condensed))',
      'border-radius': 'var(--ha-tooltip-border-radius,var(--ha-border-radius-sm))',
      'arrow-size': 'var(--ha-tooltip-arrow-size,8px)',
      'border-width': '',
      'border-color': '',
      'border-style': '',
    })}
    ${fromTooltipVariables('--', { 'max-width': '30ch' })}
  }
  wa-tooltip::part(base__popup) {
    ${fromTooltipVariables('--', { 'show-duration': '100ms', 'hide-duration': '100ms' })}
    ${fromTooltipVariables('', { opacity: '1' })}
  }
  wa-tooltip::part(body) {
    ${fromTooltipVariables('', {
      padding: '.25em .5em',
      'box-shadow': 'var(--ha-card-box-shadow,none)',
      'font-weight': 'var(--ha-tooltip-font-weight,normal)',
      'font-family': 'var(--ha-tooltip-font-family,inherit)',
      'text-align': 'center',
      'text-decoration': 'none',
      'text-transform': 'none',
      'overflow-wrap': 'normal',
    })}
  }
`;

export const SHEET = css`
  :host {
    display: block;
    position: relative;
    --state-inactive-color: var(--state-icon-color);
  }
  :host(.section) {
    display: unset;
    position: static;
  }
  :host([hidden]) {
    display: none !important;
  }

  ha-card {
    display: flex;
    align-items: center;
    justify-content: center;
    position: relative;
    box-sizing: border-box;
    overflow: hidden;
    line-height: normal;
    cursor: pointer;
    -webkit-touch-callout: none;
    -webkit-user-select: none;
    user-select: none;
    --ha-ripple-color: var(--mdc-ripple-color, var(--button-card-ripple-color));
    --ha-ripple-hover-color: var(--button-card-ripple-hover-color, var(--ha-ripple-color));
    --ha-ripple-pressed-color: var(--button-card-ripple-pressed-color, var(--ha-ripple-color));
    --ha-ripple-hover-opacity: var(--button-card-ripple-hover-opacity, 0.04);
    --ha-ripple-pressed-opacity: var(--button-card-ripple-pressed-opacity, var(--mdc-ripple-press-opacity, 0.12));
  }
  ha-card.button-card-main {
    align-items: center;
    width: 100%;
    padding: 4% 0;
    font-size: 1.2rem;
    font-weight: 400;
    letter-spacing: normal;
    text-align: center;
    text-transform: none;
  }
  ha-card.disabled {
    cursor: default;
    pointer-events: none;
  }
  ha-card.section {
    height: 100%;
  }
  /* The browser then reuses their paint while another card changes. Nothing inside them has a z-index. */
  ha-ripple,
  ha-state-icon#icon {
    isolation: isolate;
  }
  ha-ripple.unused {
    display: none;
  }
  ha-ripple[icon] {
    inset: var(--button-card-ripple-icon-inset, var(--icon-inset));
    border-radius: var(--button-card-ripple-icon-border-radius, var(--ha-card-border-radius, 12px));
    --ha-ripple-hover-color: var(--button-card-ripple-icon-color, var(--ha-ripple-color));
    --ha-ripple-pressed-color: var(--button-card-ripple-pressed-color, var(--ha-ripple-hover-color));
    --ha-ripple-hover-opacity: var(
      --button-card-ripple-icon-hover-opacity,
      calc(var(--button-card-ripple-hover-opacity, 0.04) + 0.05)
    );
    --ha-ripple-pressed-opacity: var(
      --button-card-ripple-icon-pressed-opacity,
      calc(var(--button-card-ripple-pressed-opacity, 0.12) + 0.05)
    );
  }

  [style*='--aspect-ratio'] {
    position: relative;
  }
  [style*='--aspect-ratio']::before {
    content: '';
    display: block;
    padding-bottom: calc(100% / (var(--aspect-ratio)));
    pointer-events: none;
  }
  [style*='--aspect-ratio'] > :first-child {
    position: absolute;
    top: 0;
    left: 0;
    width: 100%;
    height: 100%;
  }
  :host(.section) > div {
    height: 100%;
  }

  #container {
    display: grid;
    align-items: center;
    width: 100%;
    height: 100%;
    text-align: center;
  }
  .section #container {
    align-content: center;
  }
  #img-cell,
  #name,
  #state,
  #label {
    align-self: center;
    justify-self: center;
    max-width: 100%;
  }
  #name {
    grid-area: n;
  }
  #state {
    grid-area: s;
  }
  #label {
    grid-area: l;
  }
  #img-cell {
    grid-area: i;
    display: flex;
    align-items: center;
    justify-content: center;
    position: relative;
    width: 100%;
    height: 100%;
    max-height: 100%;
    overflow: hidden;
  }
  .ellipsis {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  ha-state-icon,
  :not(ha-state-icon) ha-icon {
    display: inline-block;
    margin: auto;
    --mdc-icon-size: 100%;
  }
  ha-state-icon#icon,
  img#icon {
    position: absolute;
    width: 100%;
  }
  ha-state-icon#icon {
    height: 100%;
    max-height: 100%;
  }
  img#icon {
    display: block;
    height: auto;
  }
  ha-state-icon#icon.enabled,
  img#icon.enabled {
    cursor: pointer;
    pointer-events: auto;
  }

  #overlay,
  #spinner,
  #spinner-background,
  #card-control,
  #slider-fill {
    position: absolute;
    inset: 0;
  }
  #overlay,
  #spinner {
    display: flex;
    align-items: flex-start;
    padding: 8px 7px;
  }
  #overlay {
    justify-content: flex-end;
    opacity: 0.5;
  }
  #lock {
    width: 24px;
    margin: unset;
    animation-fill-mode: both;
  }
  #spinner {
    justify-content: flex-start;
    pointer-events: auto;
    --ha-spinner-indicator-color: var(--button-card-spinner-color, var(--button-card-color));
    --ha-spinner-size: var(--button-card-spinner-size, 1.5vw);
  }
  #spinner-background {
    background: var(--button-card-spinner-background-color, var(--card-background-color, white));
    opacity: var(--button-card-spinner-background-opacity, 0.4);
  }

  #card-control,
  #slider-fill {
    pointer-events: none;
  }
  #card-control {
    border-radius: inherit;
  }
  [role]:focus-visible {
    outline: 2px solid var(--button-card-focus-color, var(--primary-color));
    outline-offset: -2px;
  }
  .slider-x {
    isolation: isolate;
    touch-action: pan-y;
  }
  .slider-y {
    isolation: isolate;
    touch-action: pan-x;
  }
  #slider-fill {
    z-index: -1;
    background: var(--button-card-slider-color, var(--button-card-color));
    opacity: var(--button-card-slider-opacity, 0.25);
  }

  .hidden {
    opacity: 0;
    visibility: hidden;
    transition:
      opacity 1s linear,
      visibility 0s 1s;
  }
  .invalid {
    animation: blink 1s cubic-bezier(0.68, -0.55, 0.27, 1.55) infinite;
  }
  [rotating] {
    animation: rotating 2s linear infinite;
  }
  @keyframes blink {
    0%,
    100% {
      opacity: 1;
    }
    50% {
      opacity: 0;
    }
  }
  @keyframes rotating {
    0% {
      transform: rotate(0);
    }
    100% {
      transform: rotate(1turn);
    }
  }

  ${tooltip}
  ${unsafeCSS(LAYOUT_RULES)}
`;
