import { css } from 'lit';

export const SECTION_STYLES = css`
  :host {
    display: block;
    margin-block-end: 8px;
  }
  ha-expansion-panel {
    --expansion-panel-content-padding: 0;
  }
  ha-icon[slot='leading-icon'] {
    color: var(--secondary-text-color);
  }
  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    padding: 0 12px 12px;
  }
  .body > ha-expansion-panel {
    border-block-start: 1px solid var(--divider-color);
    border-radius: 0;
    margin-block-end: -8px;
    --expansion-panel-summary-padding: 0;
  }
  .body > ha-button {
    justify-self: start;
    margin-block-start: 8px;
  }
  .line,
  .control {
    display: flex;
    align-items: center;
    min-height: 56px;
  }
  .steps {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    margin-block: -4px;
  }
  .steps > ha-icon-button:first-of-type {
    margin-inline-start: auto;
  }
  .line > :first-child,
  .control > ha-form {
    flex: 1;
    min-width: 0;
  }
  .controls {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
    align-items: start;
    gap: 8px;
    padding-block-end: 8px;
  }
  .controls > ha-alert,
  .wide {
    grid-column: 1 / -1;
  }
  .controls > ha-alert {
    order: 1;
  }
  .typed {
    display: block;
    align-self: center;
    overflow-wrap: anywhere;
  }
  p {
    margin: 0;
  }
  .hint {
    color: var(--secondary-text-color);
  }
  .chips {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
  }
  .chip {
    min-height: 36px;
    padding: 4px 12px;
    border: 1px solid var(--outline-color, var(--divider-color));
    border-radius: 8px;
    background: none;
    color: var(--primary-text-color);
    font: inherit;
    text-align: start;
    cursor: pointer;
  }
  .chip[aria-pressed='true'] {
    border-color: var(--primary-color);
    background: rgba(var(--rgb-primary-color), 0.15);
  }
  .chip:not([aria-pressed]) {
    border-style: dashed;
  }
  .condition {
    padding-inline-start: 12px;
    border-inline-start: 3px solid var(--primary-color);
  }
  .any-colour {
    position: relative;
    display: grid;
    place-items: center;
    align-self: start;
    width: 40px;
    height: 56px;
    border-radius: 8px;
    color: var(--secondary-text-color);
  }
  .any-colour:focus-within {
    outline: 2px solid var(--primary-color);
  }
  .any-colour input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
  .code {
    padding-block-end: 8px;
    overflow-wrap: anywhere;
  }
  .theme {
    margin: 0;
    padding: 8px;
    border-radius: 8px;
    background: var(--secondary-background-color);
    font-size: 12px;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    user-select: all;
  }
`;
