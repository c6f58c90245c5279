// Styles for the sparks that are built from Home Assistant's elements.
import { css } from 'lit';

/** The round one matches `ha-icon-button`. */
export const BUTTON_CSS = css`
  ha-button.uix-forge-spark-button {
    margin: var(--uix-button-margin, -6px);
  }
  ha-button span.uix-button-label {
    text-wrap: var(--uix-button-label-text-wrap, wrap);
  }
  ha-button.uix-forge-spark-icon-button {
    --ha-button-height: var(--ha-icon-button-size, 48px);
    --ha-button-label-overflow: visible;
    --wa-form-control-padding-inline: var(--ha-icon-button-padding-inline, var(--ha-space-2));
    --wa-color-on-normal: currentColor;
    --wa-color-fill-quiet: transparent;
    position: relative;
    flex: none;
    align-self: center;
    height: var(--ha-button-height);
  }
  .uix-forge-spark-icon-button::part(base) {
    width: var(--ha-button-height);
    outline-offset: -4px;
  }
  .uix-forge-spark-icon-button::part(label) {
    display: flex;
  }
  @media (hover: hover) {
    .uix-forge-spark-icon-button:hover::after {
      content: '';
      position: absolute;
      inset: 0;
      border-radius: 50%;
      background: currentColor;
      opacity: 0.1;
      pointer-events: none;
    }
  }
`;

export const FORM_CSS = css`
  .uix-forge-form {
    box-sizing: border-box;
    width: 100%;
    padding: var(--uix-form-padding, 16px);
    pointer-events: auto;
  }
  .uix-forge-form-actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: var(--uix-form-actions-gap, 8px);
    margin-top: var(--uix-form-actions-margin-top, 16px);
  }
`;

/** The details look like an `ha-card`, without being one that a card's styles would reach. */
export const MORE_INFO_CSS = css`
  .uix-forge-more-info {
    --safe-area-inset-bottom: 0px;
    width: 100%;
    pointer-events: auto;
  }
  .uix-forge-more-info-details-wrap {
    --fold-time: var(--uix-more-info-details-transition-duration, 350ms);
    padding: var(--uix-more-info-details-outer-padding, 0 24px 24px);
  }
  .uix-forge-more-info-details-wrap[no-info] {
    padding: var(--uix-more-info-details-no-info-outer-padding, 24px);
  }
  .uix-forge-more-info-details {
    overflow: hidden;
    border: var(--ha-card-border-width, 1px) solid var(--ha-card-border-color, var(--divider-color));
    border-radius: var(--ha-card-border-radius, var(--ha-border-radius-lg));
    box-shadow: var(--ha-card-box-shadow, none);
    background: var(--ha-card-background, var(--card-background-color));
    backdrop-filter: var(--ha-card-backdrop-filter, none);
    color: var(--primary-text-color);
  }
  .uix-forge-more-info-details-head {
    display: flex;
    align-items: center;
    gap: var(--uix-more-info-details-head-gap, 8px);
    min-height: var(--uix-more-info-details-head-height, 40px);
    padding: var(--uix-more-info-details-head-padding, 0 16px);
    cursor: pointer;
  }
  .uix-forge-more-info-details-title {
    flex: 1;
    font-size: var(--ha-font-size-l);
    font-weight: var(--ha-font-weight-medium);
  }
  .uix-forge-more-info-details-head ha-icon-button {
    --ha-icon-button-size: var(--uix-more-info-details-toggle-width, 32px);
    --mdc-icon-size: var(--ha-icon-button-size);
    display: inline-flex;
    color: var(--uix-more-info-details-toggle-color, var(--primary-text-color));
    transition:
      transform var(--fold-time),
      opacity var(--fold-time);
  }
  .uix-forge-more-info-details-head ha-icon {
    display: flex;
  }
  .uix-forge-more-info-details-toggle.open {
    transform: rotate(180deg);
  }
  .uix-forge-more-info-details-head:not(.expanded) .uix-forge-more-info-yaml-toggle {
    visibility: hidden;
    opacity: 0;
  }
  .uix-forge-more-info-details-content {
    max-height: var(--uix-more-info-details-max-height, none);
    overflow: auto;
    transition: max-height var(--fold-time);
  }
  .uix-forge-more-info-details:not(.expanded) .uix-forge-more-info-details-content {
    visibility: hidden;
    max-height: 0;
  }
`;
