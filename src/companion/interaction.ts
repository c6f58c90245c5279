// Browsers play sound only after the page has been touched. This is the request for that touch.
import { css, html, nothing, render } from 'lit';
import { t } from '../words';
import { api } from './api';

const host = document.createElement('div');
host.className = 'browser-mod-require-interaction';
const root = host.attachShadow({ mode: 'open' });

const STYLE = css`
  :host {
    position: fixed;
    z-index: 99999;
    inset: auto 8px 8px auto;
    pointer-events: none;
    color: var(--warning-color);
    opacity: 0.6;
    --mdc-icon-size: 48px;
  }
  :host([full]) {
    inset: 0;
    pointer-events: auto;
    opacity: 1;
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 16px;
    background: #000a;
    color: #fff;
    font-size: 20px;
    --mdc-icon-size: 160px;
  }
`;

const WAV_HEADER = 'RIFF\x44\x03\0\0WAVE';
/** Mono, 8 bits, 8000 samples a second. */
const WAV_FORMAT = 'fmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0';
const SILENT_SAMPLES = `data\x20\x03\0\0${'\x80'.repeat(800)}`;

/** A tenth of a second of it. */
export const SILENCE = `data:audio/wav;base64,${btoa(WAV_HEADER + WAV_FORMAT + SILENT_SAMPLES)}`;

export type Prompt = 'none' | 'icon' | 'full';

export function showPrompt(prompt: Prompt): void {
  if (prompt === 'none' || (prompt === 'icon' && api.settings.hideInteractIcon)) {
    host.remove();
    return;
  }
  const text = t('Tap to allow sound');
  host.toggleAttribute('full', prompt === 'full');
  const content = html`<style .textContent=${STYLE.cssText}></style>
    <ha-icon icon="mdi:gesture-tap" role="img" aria-label=${text}></ha-icon>${prompt === 'full' ? text : nothing}`;
  render(content, root);
  document.body.append(host);
}
