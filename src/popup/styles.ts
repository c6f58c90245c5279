import { css } from 'lit';

// Users' rules compete with these, so each selector keeps the specificity that Browser Mod's has.
export const styles = css`
  :is(ha-dialog, ha-adaptive-dialog) {
    --padding-x: var(--popup-padding-x, 24px);
    --padding-y: var(--popup-padding-y, 20px);
    --popup-width: var(--popup-min-width, 580px);
    --popup-viewport: 100vh;
    --dialog-content-padding: 0;
    --dialog-surface-margin-top: var(--ha-space-10, 40px);
    --ha-dialog-border-radius: var(--popup-border-radius, 28px);
    --ha-dialog-width-md: var(--popup-width);
    --ha-dialog-width-full: var(--popup-width-full, min(95vw, var(--safe-width)));
    --ha-dialog-max-width: var(--popup-max-width, 600px);
    --ha-dialog-min-height: var(--popup-min-height);
    --ha-dialog-max-height: var(
      --popup-max-height,
      calc(var(--popup-viewport) - var(--dialog-surface-margin-top) - 8px - var(--safe-area-inset-bottom, 0px))
    );
    --ha-bottom-sheet-max-width: var(--popup-max-width, 600px);
  }
  @supports (height: 1svh) {
    :is(ha-dialog, ha-adaptive-dialog) {
      --popup-viewport: 100svh;
    }
  }
  :host([wide]) :is(ha-dialog, ha-adaptive-dialog) {
    --popup-width: var(--popup-wide-width, 90vw);
  }
  :host([classic]) :is(ha-dialog, ha-adaptive-dialog) {
    --dialog-surface-margin-top: var(--ha-space-10, 40px);
    --popup-border-radius: inherit;
    --popup-min-height: 10%;
    --popup-max-height: calc(100% - 80px);
  }
  :host([fullscreen]) :is(ha-dialog, ha-adaptive-dialog) {
    --dialog-surface-margin-top: 0px;
    --popup-border-radius: 0px;
    --popup-min-height: 100%;
    --popup-max-height: 100%;
    --popup-width: 100vw;
    --popup-max-width: 100vw;
    --popup-width-full: 100vw;
  }
  @media (max-width: 450px), (max-height: 500px) {
    :is(ha-dialog, ha-adaptive-dialog) {
      --dialog-surface-margin-top: 0px;
      --popup-border-radius: 0px;
      --popup-min-height: 100%;
      --popup-max-height: 100%;
      --popup-width-full: calc(
        var(--popup-span, 100vw) - var(--safe-area-inset-left, 0px) - var(--safe-area-inset-right, 0px)
      );
      --popup-width: var(--popup-width-full);
      --popup-max-width: var(--popup-width-full);
    }
    :host([classic]) :is(ha-dialog, ha-adaptive-dialog) {
      --popup-span: 97vw;
      --dialog-surface-margin-top: calc(40px + var(--safe-area-inset-top, 0px));
    }
  }
  a {
    color: var(--primary-color);
  }
  .content {
    outline: none;
    -webkit-tap-highlight-color: transparent;
  }
  .content .container {
    padding: 8px var(--padding-x) var(--padding-y);
  }
  :host([card]) .content .container {
    padding: 8px 8px var(--padding-y);
  }
  .title {
    display: flex;
    flex-direction: column;
    align-items: flex-start;
    color: var(--primary-text-color);
    -webkit-user-select: none;
    user-select: none;
  }
  ha-icon-button > * {
    display: flex;
  }
  footer {
    display: flex;
    justify-content: space-between;
    align-items: center;
    gap: 12px;
    width: 100%;
  }
  .browser-mod-progress-bar {
    position: absolute;
    top: 0;
    left: 0;
    height: 3px;
    width: calc(100% - var(--progress, 0%));
    transition: width 0.1s linear;
    background: var(--primary-color);
  }
`;
