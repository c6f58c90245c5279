import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { fire } from '../../ha/core/events';
import type { HomeAssistant, Undo } from '../../ha/core/types';
import { savingDialogAround } from '../../ha/editors/card-dialog';
import type { PlainMap } from '../../input/values';
import { phrase, t } from '../../words';
import { WordsController } from '../../words/controller';
import { takeIfFromPicker } from '../looks/cards';
import { alert, button } from './controls';
import { drafts, type Draft } from './draft';
import type { Desk, Place } from './pages/page';
import { renderTextToPaste } from './paste';
import { STYLES } from './styles';

const TITLES = {
  gallery: phrase('Choose a look'),
  save: phrase('Save as template'),
  list: phrase('All templates'),
  import: phrase('Import templates'),
};

/** Stands around the fields of the button's editor, and shows the gallery and the pages about templates in their place. */
export class ButtonTools extends LitElement {
  static override properties = { hass: {}, config: {}, place: { state: true } };

  static override styles = [
    STYLES,
    css`
      [tabindex='-1'] {
        outline: none;
        scroll-margin-top: 100px;
      }
      .heading {
        display: flex;
        align-items: center;
      }
    `,
  ];

  declare hass: HomeAssistant;
  declare config: PlainMap;
  declare private place: Place;
  private draft!: Draft;
  private isFresh = false;
  private knownDesk?: Desk;
  private stopFollowing?: Undo;

  constructor() {
    super();
    this.place = { page: 'card' };
    new WordsController(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.draft = drafts.open(savingDialogAround(this));
    this.knownDesk = undefined;
    this.stopFollowing = this.draft.follow(() => {
      this.knownDesk = undefined;
      this.requestUpdate();
      this.dispatchEvent(new Event('templates-changed'));
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stopFollowing?.();
    if (!this.draft.dialog) this.draft.end();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('config') || changed.has('place')) this.knownDesk = undefined;
    if (this.hasUpdated || !takeIfFromPicker(this.config)) return;
    this.isFresh = true;
    this.place = { page: 'gallery' };
  }

  private get desk(): Desk {
    const { draft, config: card } = this;
    this.knownDesk ??= {
      draft,
      card,
      dashboard: draft.outcome(card),
      setCard: (config) => fire(this, 'config-changed', { config }),
      go: (place) => this.go(place),
    };
    return this.knownDesk;
  }

  private async go(place: Place): Promise<void> {
    this.place = place;
    this.isFresh = false;
    await this.updateComplete;
    // What had the focus is gone, and the last page may have been scrolled far down.
    const start = this.renderRoot.querySelector<HTMLElement>('[tabindex="-1"]');
    start?.focus({ preventScroll: true });
    start?.scrollIntoView({ block: 'nearest' });
  }

  private renderButtons() {
    const open = (page: keyof typeof TITLES, icon: string) =>
      button(t(TITLES[page]), () => this.go({ page }), { icon });
    return html`<div class="row" role="group" aria-label=${t('Looks and templates')} tabindex="-1">
      ${open('gallery', 'view-grid-outline')} ${open('save', 'content-save-outline')} ${open('list', 'shape-outline')}
    </div>`;
  }

  private renderHeading(title: string) {
    const isUnderList = this.place.page === 'template' || this.place.page === 'import';
    const back = () => this.go({ page: isUnderList ? 'list' : 'card' });
    return html`<div class="heading">
      <ha-icon-button-arrow-prev .hass=${this.hass} .label=${t('Back')} @click=${back}></ha-icon-button-arrow-prev>
      <h2 tabindex="-1">${title}</h2>
    </div>`;
  }

  private renderPage() {
    const { hass, place } = this;
    switch (place.page) {
      case 'card':
        return html`<slot></slot>`;
      case 'gallery':
        return html`<bobbin-look-gallery
          .hass=${hass}
          .desk=${this.desk}
          .isFresh=${this.isFresh}
        ></bobbin-look-gallery>`;
      case 'save':
        return html`<bobbin-template-save .hass=${hass} .desk=${this.desk}></bobbin-template-save>`;
      case 'list':
        return html`<bobbin-template-list .hass=${hass} .desk=${this.desk}></bobbin-template-list>`;
      case 'import':
        return html`<bobbin-template-import .hass=${hass} .desk=${this.desk}></bobbin-template-import>`;
      case 'template':
        return keyed(
          place.name,
          html`<bobbin-template-page .hass=${hass} .desk=${this.desk} .name=${place.name}></bobbin-template-page>`,
        );
    }
  }

  private renderTop() {
    const { place } = this;
    if (place.page === 'card') return this.renderButtons();
    return this.renderHeading(
      place.page === 'template' ? t('Template "{name}"', { name: place.name }) : t(TITLES[place.page]),
    );
  }

  protected override render() {
    const { draft, place } = this;
    const isUnsaved = draft.dialog && !draft.changes.isEmpty;
    const reminder = html`<p class="hint">${t('Save keeps your changes to templates too. Cancel drops them.')}</p>`;
    return [
      this.renderTop(),
      alert('success', place.note),
      alert('warning', place.warning),
      isUnsaved && place.page !== 'template' ? reminder : nothing,
      this.renderPage(),
      draft.dialog ? nothing : renderTextToPaste(draft, this.desk.dashboard),
    ];
  }
}
