import { html, nothing, render } from 'lit';
import { api } from './api';

/** Browsers play sound only after the page has been touched. This is the request for that touch. */

const host = Object.assign(document.createElement('div'), { className: 'browser-mod-require-interaction' });
host.attachShadow({ mode: 'open' });

const STYLE = `
  :host { position: fixed; z-index: 99999; inset: auto 8px 8px auto; pointer-events: none; color: var(--warning-color); opacity: 0.6; --mdc-icon-size: 48px }
  :host([full]) { inset: 0; pointer-events: auto; opacity: 1; display: grid; place-content: center; justify-items: center; gap: 16px;
    background: #000a; color: #fff; font-size: 20px; --mdc-icon-size: 160px }`;

/** A tenth of a second of silence as a WAV file: mono, 8 bits, 8000 samples a second. */
export const SILENCE = `data:audio/wav;base64,${btoa(
  `RIFF\x44\x03\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data\x20\x03\0\0${'\x80'.repeat(800)}`,
)}`;

export type Prompt = 'none' | 'icon' | 'full';

export function showPrompt(prompt: Prompt): void {
  if (prompt === 'none' || (prompt === 'icon' && api.settings.hideInteractIcon)) return host.remove();
  const text = 'Tap to allow sound';
  host.toggleAttribute('full', prompt === 'full');
  const content = html`<style .textContent=${STYLE}></style>
    <ha-icon icon="mdi:gesture-tap" role="img" aria-label=${text}></ha-icon>${prompt === 'full' ? text : nothing}`;
  render(content, host.shadowRoot as ShadowRoot);
  document.body.append(host);
}
