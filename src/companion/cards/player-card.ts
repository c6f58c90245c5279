import { css, html, nothing } from 'lit';
import { fire } from '../../ha/core/events';
import { t } from '../../words';
import { api, BROWSER_CHANGES } from '../api';
import { BrowserElement } from './browser-element';

const VOLUME_STEP_PERCENT = 10;

const command = (name: string, data = {}) => api.emit(`command-player-${name}`, data);

const button = (icon: string, label: string, press: () => void) =>
  html`<ha-icon-button .label=${label} @click=${press}><ha-icon icon="mdi:${icon}"></ha-icon></ha-icon-button>`;

function changeVolume(player: HTMLMediaElement, percent: number): void {
  command('set-volume', { volume_level: Math.round(player.volume * 100 + percent) / 100 });
}

function reload(player: HTMLMediaElement): void {
  const wasPlaying = !player.paused;
  player.load();
  if (wasPlaying) command('play');
}

/** `custom:browser-player`: the controls of this browser's own media player. */
export class PlayerCard extends BrowserElement {
  static override properties = { preview: { type: Boolean } };
  static override styles = css`
    ha-card {
      padding: 8px;
      text-align: center;
    }
    .controls {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      justify-content: center;
    }
    ha-icon {
      display: flex;
    }
    .browser-id {
      color: var(--secondary-text-color);
      font-size: 12px;
      user-select: all;
    }
  `;

  declare preview?: boolean;
  readonly connectedWhileHidden = true;
  protected override events = [...BROWSER_CHANGES, 'browser-mod-player-update'];

  setConfig(): void {}

  getCardSize(): number {
    return 2;
  }

  protected override willUpdate(): void {
    const hidden = !api.registered && !this.preview;
    if (hidden === this.hidden) return;
    this.hidden = hidden;
    fire(this, 'card-visibility-changed', { value: !hidden });
  }

  protected override render() {
    const { player } = api;
    if (this.hidden || !player) return nothing;
    if (!api.playerEnabled) {
      const reason = api.registered
        ? t("This browser's media player is disabled.")
        : t('This browser is not registered.');
      return html`<ha-alert>${reason}</ha-alert>`;
    }
    const toggleMute = () => command('mute');
    const showMoreInfo = () => fire(this, 'hass-more-info', { entityId: api.browserEntities.player?.entity_id });
    return html`<ha-card>
      <div class="controls">
        ${button(player.muted ? 'volume-off' : 'volume-high', player.muted ? t('Unmute') : t('Mute'), toggleMute)}
        ${button('volume-minus', t('Quieter'), () => changeVolume(player, -VOLUME_STEP_PERCENT))}
        <span>${Math.round(player.volume * 100)}%</span>
        ${button('volume-plus', t('Louder'), () => changeVolume(player, VOLUME_STEP_PERCENT))}
        ${player.paused ? button('play', t('Play'), () => command('play')) : button('pause', t('Pause'), () => command('pause'))}
        ${button('reload', t('Reload'), () => reload(player))} ${button('cog', t('More info'), showMoreInfo)}
      </div>
      <div class="browser-id">${api.browserID}</div>
    </ha-card>`;
  }
}
