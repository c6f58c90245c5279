import { css } from 'lit';

/** For all the template tools. */
export const STYLES = css`
  :host,
  .stack {
    display: flex;
    flex-direction: column;
    gap: 16px;
    min-width: 0;
  }
  [hidden] {
    display: none;
  }
  h2,
  h3,
  p,
  ul {
    margin: 0;
  }
  h2 {
    font-size: 18px;
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  h3 {
    font-size: 14px;
    font-weight: 500;
  }
  .hint {
    color: var(--secondary-text-color);
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
  }
  ha-icon {
    display: flex;
  }
  .stage {
    padding: 12px;
    border-radius: 12px;
    background: var(--primary-background-color);
  }
  .stage > bobbin-button-preview {
    max-width: 320px;
    margin: auto;
  }
  button {
    padding: 0;
    border: none;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    cursor: pointer;
  }
  textarea {
    box-sizing: border-box;
    width: 100%;
    padding: 8px;
    border: 1px solid var(--secondary-text-color);
    border-radius: 8px;
    background: var(--primary-background-color);
    color: var(--primary-text-color);
    font: 12px/1.5 var(--ha-font-family-code, monospace);
    white-space: pre;
    resize: vertical;
  }
`;
