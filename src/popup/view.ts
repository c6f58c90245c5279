import { html, nothing } from 'lit';
import type { HomeAssistant } from '../ha/core/types';
import type { Button, Icon, PopupConfig } from './config';
import { sheetText } from './nesting';
import type { Session } from './session';

const iconButton = ({ icon, title, className }: Partial<Icon>, press?: () => void) =>
  html`<ha-icon-button
    slot="headerActionItems"
    class=${className ?? nothing}
    title=${title ?? nothing}
    .label=${title ?? icon}
    @click=${press}
    ><ha-icon .icon=${icon}></ha-icon
  ></ha-icon-button>`;

/** Without a session this is the picture that edit mode shows, and nothing can be pressed. */
export function renderHeader(
  { title, dismissable, dismissIcon, icons }: PopupConfig,
  hass?: HomeAssistant,
  session?: Session,
) {
  const close = dismissable
    ? html`<ha-icon-button
        slot="headerNavigationIcon"
        data-dialog=${session ? 'close' : nothing}
        .label=${hass?.localize('ui.common.close')}
        ><ha-icon .icon=${dismissIcon}></ha-icon
      ></ha-icon-button>`
    : html`<div slot="headerNavigationIcon"></div>`;
  return html`${close}<span
      slot="headerTitle"
      class="title"
      title=${title ?? nothing}
      @click=${() => session?.cycleStyle()}
      >${title}</span
    >${icons.map((icon, index) => iconButton(icon, () => void session?.press(icon, 'icon', index)))}`;
}

export function renderFooter({ left, right }: PopupConfig, session?: Session) {
  const button = (control: Button, ending: 'left_button' | 'right_button', disabled?: boolean) =>
    html`<ha-button
      class="action-button"
      variant=${control.variant}
      appearance=${control.appearance}
      ?disabled=${disabled}
      @click=${() => disabled || session?.press(control, ending)}
      >${control.label}</ha-button
    >`;
  if (!left && !right) return nothing;
  return html`<footer slot="footer" role="none">
    ${left ? button(left, 'left_button') : html`<div></div>`}${right && button(right, 'right_button', session?.content.invalid)}
  </footer>`;
}

export function renderDialog(session: Session, classic: boolean, hass?: HomeAssistant) {
  const { config, content } = session;
  const { title, right, dismissable, adaptive } = config;
  const showsProgress = config.timeout && !config.hideProgress && (title || adaptive);
  const submit = () => right && !content.invalid && session.press(right, 'right_button');
  // Menus and pickers in the content send this event too.
  const closed = (event: Event) => event.target === event.currentTarget && session.finish('dismissed');
  const inside = html`${title ? renderHeader(config, hass, session) : nothing}
    <div class="browser-mod-close-anchor" data-close-anchor="browser-mod-close-anchor" data-dialog="close" hidden></div>
    <div class="content" tabindex="-1" ?autofocus=${!!content.values} @keypad-enter=${submit}>
      <div class="container">${content.node}</div>
    </div>
    ${showsProgress ? html`<div class="browser-mod-progress-bar" slot=${title ? 'headerActionItems' : nothing}></div>` : nothing}
    ${renderFooter(config, session)}
    <style .textContent=${sheetText(config.looks.rules)}></style>`;
  return adaptive
    ? html`<ha-adaptive-dialog
        flexcontent
        .open=${!session.closing}
        .accessibleLabel=${title}
        ?allow-mode-change=${config.allowModeChange}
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
