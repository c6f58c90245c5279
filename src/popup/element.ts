import { LitElement, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { announceClosed, foreseeScrollLock, forceBottomSheet } from '../ha/dialogs/popup-dialog';
import type { HomeAssistant } from '../ha/core/types';
import { removeCardFrame } from './content';
import { attributesFor } from './looks';
import type { Host, Session } from './session';
import { styles } from './styles';
import { renderDialog } from './view';

interface Styler {
  applyToElement?(
    element: HTMLElement,
    type: string,
    config: unknown,
    variables: object,
    shadow: boolean,
    className: string,
  ): unknown;
}

/** `browser-mod-popup`, and one more for each tag. Home Assistant's dialog manager makes it, and keeps it for the next popup. */
export class PopupElement extends LitElement implements Host {
  static override styles = styles;

  private session?: Session;
  private drawn?: Session;
  private latestHass?: HomeAssistant;
  private marks: string[] = [];

  constructor() {
    super();
    foreseeScrollLock(this);
  }

  get hass(): HomeAssistant | undefined {
    return this.latestHass;
  }

  set hass(hass: HomeAssistant | undefined) {
    this.latestHass = hass;
    const live = this.session?.content.live;
    try {
      if (live) live.hass = hass;
      this.unframeCard();
    } catch (error) {
      // This runs in Home Assistant's own loop over all that follow `hass`.
      console.error(error);
    }
  }

  get open(): boolean {
    return !!this.session;
  }

  get tag(): string | undefined {
    return this.localName.slice('browser-mod-popup-'.length) || undefined;
  }

  get dialog(): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>('ha-dialog, ha-adaptive-dialog');
  }

  showDialog(session: Session): void {
    this.session = session;
    this.hass = this.latestHass;
    this.requestUpdate();
    session.begin(this);
  }

  /** Home Assistant calls this on Back, and before it navigates. */
  closeDialog(): boolean {
    this.session?.finish('dismissed');
    return true;
  }

  release({ keepsHistory }: Session): void {
    this.session = undefined;
    this.requestUpdate();
    if (!keepsHistory) announceClosed(this);
  }

  private unframeCard(): void {
    const card = this.session?.config.content.kind === 'card' && this.session.content.live;
    // A card's own faults are not ours to report.
    if (card) removeCardFrame(card).catch(() => undefined);
  }

  private applyThemeStyles(): void {
    const name = customElements.get('uix-node') ? 'uix' : 'card_mod';
    const styler = customElements.get(name === 'uix' ? 'uix-node' : 'card-mod') as Styler | undefined;
    const type = this.tag ? this.localName : 'more-info';
    styler?.applyToElement?.(this, type, this.session?.config.uix ?? { style: {} }, {}, true, `browser_mod-${name}`);
  }

  protected override willUpdate(): void {
    const marks: string[] = [];
    if (this.session) {
      const { looks, content, right, hideProgress } = this.session.config;
      marks.push(...attributesFor(looks, this.session.style));
      if (content.kind === 'card') marks.push('card');
      if (right) marks.push('actions');
      if (hideProgress) marks.push('timeout_hide_progress');
    }
    for (const mark of [...this.marks, ...marks]) this.toggleAttribute(mark, marks.includes(mark));
    this.marks = marks;
  }

  protected override render() {
    const { session } = this;
    return session ? keyed(session, renderDialog(session, this.marks.includes('classic'), this.hass)) : nothing;
  }

  protected override updated(): void {
    const { session, dialog } = this;
    this.unframeCard();
    if (session === this.drawn) return;
    this.drawn = session;
    if (dialog && session?.config.adaptive && session.config.forceSheet) forceBottomSheet(dialog);
    this.applyThemeStyles();
  }
}
