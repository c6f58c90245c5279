// A page's first popup would wait for the dialog's code to be fetched and compiled, and for its templates and styles
// to be parsed. On a dashboard that has popups, a closed dialog is drawn once beforehand.
import { render } from 'lit';
import { configText } from '../ha/dashboard/config-text';
import { watchViews } from '../ha/dashboard/dashboard';
import { appElement } from '../ha/core/hass';
import { loadDialog } from '../ha/dialogs/popup-dialog';
import { readPopup } from './config/read';
import { Session } from './session';
import { renderDialog } from './view';

/** A call of the service, or a popup card. */
const SIGN_OF_POPUPS = /browser_mod\.popup|popup-card/;

const ignore = () => undefined;
let rehearsed = false;

async function rehearse(): Promise<void> {
  rehearsed = true;
  await loadDialog('ha-dialog');
  const session = new Session(readPopup({ title: '-' }), { node: '' }, { perform: ignore }, false, ignore);
  const stage = document.createElement('div');
  session.closing = 'closed';
  stage.hidden = true;
  render(renderDialog(session, false), stage);
  appElement()?.shadowRoot?.append(stage);
  setTimeout(() => stage.remove());
}

function afterPaint(run: () => void): void {
  requestAnimationFrame(() => setTimeout(run));
}

export function rehearseWhereNeeded(): void {
  watchViews((_, config) => {
    if (!config) return;
    afterPaint(() => {
      if (rehearsed || !SIGN_OF_POPUPS.test(configText(config))) return;
      // If it fails, a real popup will say why.
      rehearse().catch(ignore);
    });
  });
}
