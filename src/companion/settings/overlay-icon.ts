import { html, LitElement, nothing } from 'lit';
import { defineElement } from '../../ha/core/define';
import { asList, asNumber, asText, isMap, type PlainMap } from '../../input/values';
import { api } from '../api';

const TAG = 'browser-mod-overlay-icon';
const SIDES = ['top', 'left', 'bottom', 'right'];

function styleFor(config: PlainMap): string {
  const sides = SIDES.filter((side) => asNumber(config[side]) !== undefined);
  const place = sides.map((side) => `${side}:${asNumber(config[side])}px`).join(';') || 'top:0;right:0';
  return `:host{position:fixed;z-index:9999;${place}}ha-icon{display:flex}${asText(config.style) ?? ''}`;
}

class OverlayIcon extends LitElement {
  static override properties = { config: { attribute: false } };
  config: PlainMap = {};

  protected override render() {
    const { config } = this;
    return html`<div class=${TAG}>
        <ha-icon-button
          class=${asText(config.class) ?? nothing}
          .label=${config.title || config.icon}
          @click=${() => api.perform(config.action)}
        >
          <ha-icon .icon=${config.icon}></ha-icon>
        </ha-icon-button>
      </div>
      <style .textContent=${styleFor(config)}></style>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    [TAG]: OverlayIcon;
  }
}

let icon: OverlayIcon | undefined;

export function applyOverlayIcon(): void {
  const config = api.settings.overlayIcon;
  const [, openPanel] = location.pathname.split('/');
  if (!isMap(config) || !asList(config.panels).includes(openPanel)) {
    icon?.remove();
    return;
  }
  defineElement(TAG, OverlayIcon);
  icon ??= document.createElement(TAG);
  icon.config = config;
  icon.toggleAttribute('show', true);
  if (!icon.isConnected) document.body.append(icon);
}
