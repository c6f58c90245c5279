import { html, nothing } from 'lit';
import type { HomeAssistant } from '../ha/core/types';
import type { PopupConfig } from './config/read';
import { buttonOf, iconsOf, type Button, type Icon } from './controls';
import { rulesOf } from './looks';
import { sheetText } from './nesting';
import type { Session } from './session';

const renderIcon = ({ icon, title, class: className }: Icon, press: () => void) =>
  html`<ha-icon-button
    slot="headerActionItems"
    class=${className ?? nothing}
    title=${title ?? nothing}
    .label=${title ?? icon}
    @click=${press}
    ><ha-icon .icon=${icon}></ha-icon
  ></ha-icon-button>`;

/** Without a session this is the picture that edit mode shows, and nothing can be pressed. */
export function renderHeader(config: PopupConfig, hass?: HomeAssistant, session?: Session) {
  const { title, dismissable, dismiss_icon } = config;
  const icons = iconsOf(config).map((icon, index) => renderIcon(icon, () => session?.press(icon, 'icon', index)));
  const close = dismissable
    ? html`<ha-icon-button
        slot="headerNavigationIcon"
        data-dialog=${session ? 'close' : nothing}
        .label=${hass?.localize('ui.common.close')}
        ><ha-icon .icon=${dismiss_icon}></ha-icon
      ></ha-icon-button>`
    : html`<div slot="headerNavigationIcon"></div>`;
  return html`${close}<span
      slot="headerTitle"
      class="title"
      title=${title ?? nothing}
      @click=${() => session?.cycleStyle('forward')}
      >${title}</span
    >${icons}`;
}

function renderButton(button: Button, session: Session | undefined, { disabled = false } = {}) {
  const press = () => {
    if (!disabled) void session?.press(button, button.name);
  };
  return html`<ha-button
    class="action-button"
    variant=${button.variant}
    appearance=${button.appearance}
    ?disabled=${disabled}
    @click=${press}
    >${button.label}</ha-button
  >`;
}

export function renderFooter(config: PopupConfig, session?: Session) {
  const left = buttonOf(config, 'left_button');
  const right = buttonOf(config, 'right_button');
  if (!left && !right) return nothing;
  const leftPart = left ? renderButton(left, session) : html`<div></div>`;
  const rightPart = right ? renderButton(right, session, { disabled: session?.content.invalid }) : nothing;
  return html`<footer slot="footer" role="none">${leftPart}${rightPart}</footer>`;
}

function renderProgress({ timeout, timeout_hide_progress, title, adaptive }: PopupConfig) {
  const hasRoom = title || adaptive;
  if (!timeout || timeout_hide_progress || !hasRoom) return nothing;
  return html`<div class="browser-mod-progress-bar" slot=${title ? 'headerActionItems' : nothing}></div>`;
}

function renderInside(session: Session, hass?: HomeAssistant) {
  const { config, content } = session;
  const submit = () => {
    const right = buttonOf(config, 'right_button');
    if (right && !content.invalid) void session.press(right, right.name);
  };
  return html`${config.title ? renderHeader(config, hass, session) : nothing}
    <div class="browser-mod-close-anchor" data-close-anchor="browser-mod-close-anchor" data-dialog="close" hidden></div>
    <div class="content" tabindex="-1" ?autofocus=${config.content.kind === 'form'} @keypad-enter=${submit}>
      <div class="container">${content.node}</div>
    </div>
    ${renderProgress(config)} ${renderFooter(config, session)}
    <style .textContent=${sheetText(rulesOf(config))}></style>`;
}

export function renderDialog(session: Session, classic: boolean, hass?: HomeAssistant) {
  const { title, dismissable, adaptive, adaptive_allow_mode_change } = session.config;
  const closed = (event: Event) => {
    // Menus and pickers in the content send this event too.
    if (event.target === event.currentTarget) session.finish('dismissed');
  };
  const inside = renderInside(session, hass);
  return adaptive
    ? html`<ha-adaptive-dialog
        flexcontent
        .open=${!session.closing}
        .accessibleLabel=${title}
        ?allow-mode-change=${adaptive_allow_mode_change}
        ?prevent-scrim-close=${!dismissable}
        ?without-header=${!title}
        @closed=${closed}
        >${inside}</ha-adaptive-dialog
      >`
    : html`<ha-dialog
        flexcontent
        type=${classic ? '' : 'standard'}
        .open=${!session.closing}
        .accessibleLabel=${title}
        ?prevent-scrim-close=${!dismissable}
        ?without-header=${!title}
        @closed=${closed}
        >${inside}</ha-dialog
      >`;
}
