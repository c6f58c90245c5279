import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    --text-color: var(--hakp-text-color, var(--primary-text-color, #ddd));
    --key-padding: var(--hakp-key-padding, 8px);
  }
  .container {
    font-family: var(--hakp-font-family, Roboto, system-ui, sans-serif);
    color: var(--text-color);
    text-align: center;
    outline: none;
  }
  .code-label {
    font-size: var(--hakp-code-label-font-size, 1.75rem);
    font-weight: var(--hakp-code-label-font-weight, 500);
    color: var(--hakp-code-label-color, var(--text-color));
  }
  /* Digits and their keys run from the left in every language, as on a telephone. */
  .code-value,
  .keypad {
    direction: ltr;
  }
  .code-value {
    font-size: var(--hakp-code-font-size, 2.5rem);
    font-weight: var(--hakp-code-font-weight, 600);
    color: var(--hakp-code-color, var(--text-color));
    min-height: 1em;
    line-height: 1;
    letter-spacing: 0.5em;
    text-indent: 0.5em;
    margin: 12px 0;
    word-break: break-all;
  }
  .keypad {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    box-sizing: border-box;
    max-width: var(--hakp-keypad-max-width, 300px);
    margin: auto;
    padding: 0 calc(min(var(--columns), 3) * var(--key-padding));
  }
  .key-wrapper {
    position: relative;
    width: calc(99.99% / var(--columns));
    padding-top: calc(99.99% / var(--columns));
  }
  .key {
    all: unset;
    position: absolute;
    inset: 0;
    display: flex;
    justify-content: center;
    align-items: center;
    padding: var(--key-padding);
    font-size: var(--hakp-key-font-size, 1.5rem);
    font-weight: var(--hakp-key-font-weight, 600);
    color: var(--hakp-key-color, var(--text-color));
    cursor: pointer;
    touch-action: manipulation;
    -webkit-tap-highlight-color: transparent;
    -webkit-user-select: none;
    user-select: none;
  }
  .key:disabled {
    cursor: default;
    opacity: 0.38;
  }
  md-ripple {
    position: absolute;
    inset: var(--key-padding);
    border-radius: 50%;
    --md-ripple-pressed-color: var(--mdc-ripple-color, #aaa);
  }
  .key:enabled:active md-ripple {
    background: var(--md-ripple-pressed-color);
    opacity: 0.3;
  }
  .key:focus-visible md-ripple {
    box-shadow: 0 0 0 2px var(--primary-color);
  }
  .helper {
    color: var(--secondary-text-color);
  }
  [role='alert'] {
    color: var(--error-color);
  }
`;
