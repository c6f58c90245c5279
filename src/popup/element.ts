import { LitElement, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { announceClosed, foreseeScrollLock, forceBottomSheet } from '../ha/dialogs/popup-dialog';
import type { HomeAssistant } from '../ha/core/types';
import { removeCardFrame } from './content';
import { attributesFor } from './looks';
import type { Host, Session } from './session';
import { styles } from './styles';
import { renderDialog } from './view';

export const POPUP_ELEMENT = 'browser-mod-popup';

/** The element class of UIX or card-mod, or Bobbin's own in their place. */
interface Styler extends CustomElementConstructor {
  applyToElement?(
    element: HTMLElement,
    type: string,
    config: unknown,
    variables: object,
    shadow: boolean,
    className: string,
  ): unknown;
}

/** The attributes of the popup's element, which styles select by. */
function marksOf({ config, style }: Session): string[] {
  const marks = attributesFor(config, style.name);
  if (config.content.kind === 'card') marks.push('card');
  if (config.right_button !== undefined) marks.push('actions');
  if (config.timeout_hide_progress) marks.push('timeout_hide_progress');
  return marks;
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
    this.passHassOn();
  }

  private passHassOn(): void {
    const live = this.session?.content.live;
    try {
      if (live) live.hass = this.latestHass;
      this.unframeCard();
    } catch (error) {
      // This runs in Home Assistant's own loop over all that follow `hass`.
      console.error(error);
    }
  }

  get open(): boolean {
    return this.session !== undefined;
  }

  get tag(): string | undefined {
    return this.localName.slice(`${POPUP_ELEMENT}-`.length) || undefined;
  }

  get dialog(): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>('ha-dialog, ha-adaptive-dialog');
  }

  showDialog(session: Session): void {
    this.session = session;
    this.passHassOn();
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
    if (this.session?.config.content.kind !== 'card') return;
    const card = this.session.content.live;
    // A card's own faults are not ours to report.
    if (card) removeCardFrame(card).catch(() => undefined);
  }

  private applyThemeStyles(): void {
    const uix = customElements.get('uix-node');
    const styler: Styler | undefined = uix ?? customElements.get('card-mod');
    const className = uix ? 'browser_mod-uix' : 'browser_mod-card_mod';
    const type = this.tag ? this.localName : 'more-info';
    styler?.applyToElement?.(this, type, { style: {}, ...this.session?.config.uix }, {}, true, className);
  }

  protected override willUpdate(): void {
    const marks = this.session ? marksOf(this.session) : [];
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
    if (dialog && session?.config.adaptive && session.config.adaptive_force_bottom_sheet) forceBottomSheet(dialog);
    this.applyThemeStyles();
  }
}
