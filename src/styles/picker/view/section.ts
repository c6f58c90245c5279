// The Style section of the edit dialog. Until it is opened, it is a header and no more.
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { hostAround } from '../../../ha/core/tree';
import type { HomeAssistant, Undo } from '../../../ha/core/types';
import { loadForm } from '../../../ha/editors/lazy';
import { EditDialog } from '../../../ha/picker/edit-dialog';
import { t } from '../../../words';
import { WordsController } from '../../../words/controller';
import { styledParts } from '../effect/routes';
import type { Survey } from '../effect/survey';
import { nameOf } from '../parts/names';
import type { Part } from '../parts/parts';
import { Session } from '../session';
import { drawCss, ThemeCopy } from './code';
import { drawControls } from './fields';
import { StylePointer } from './pointer';
import { SECTION_STYLES } from './styles';
import { When } from './when';
import { chip, dropdown, formField, iconButton, Panels } from './widgets';

const depthOf = ({ parent }: Part): number => (parent ? 1 + depthOf(parent) : 0);

const labelOf = (part: Part) => (part.isHidden ? t('{part} (hidden)', { part: nameOf(part) }) : nameOf(part));

export class StyleSection extends LitElement {
  static override styles = SECTION_STYLES;

  private readonly redraw = () => this.requestUpdate();
  private readonly panels = new Panels(this.redraw);
  private readonly styled = new WeakMap<Survey, Part[]>();
  private tools?: { session: Session; when: When; themeCopy: ThemeCopy };
  private stopPointing?: Undo;

  constructor() {
    super();
    new WordsController(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.close();
  }

  private open(): void {
    const dialog = hostAround(this);
    if (!dialog) return;
    const session = this.tools?.session ?? new Session(new EditDialog(dialog), this.redraw);
    this.tools ??= { session, when: new When(session), themeCopy: new ThemeCopy(session, this.redraw) };
    void loadForm();
    const pointer = Object.assign(new StylePointer(), { session });
    const release = session.dialog.holdPreview();
    session.dialog.stage?.append(pointer);
    session.preview.look();
    let frame = requestAnimationFrame(function follow() {
      frame = requestAnimationFrame(follow);
      session.preview.follow();
      pointer.follow();
    });
    this.stopPointing = () => {
      cancelAnimationFrame(frame);
      pointer.remove();
      release();
    };
  }

  private close(): void {
    this.stopPointing?.();
    this.stopPointing = undefined;
  }

  private onToggle({ target, currentTarget, detail }: CustomEvent<{ expanded: boolean }>): void {
    if (target !== currentTarget) return;
    this.close();
    if (detail.expanded) this.open();
  }

  private chooser(session: Session, hass: HomeAssistant): TemplateResult {
    const { part, parts } = session;
    // The list shows what lies in what. The field shows only the chosen name.
    const indent = (each: Part) => (each === part ? '' : '\u2002'.repeat(depthOf(each)));
    const options = parts.map((each) => ({ value: `.${each.key}`, label: indent(each) + labelOf(each) }));
    const field = { name: 'part', label: t('Part'), selector: dropdown(options), value: part && `.${part.key}` };
    return formField(hass, field, (value) => session.choose(parts.find(({ key }) => `.${key}` === value)));
  }

  private steps(session: Session): TemplateResult {
    const { part, history, dialog } = session;
    const stepTo = (label: string, other: Part | undefined) =>
      html`<ha-button appearance="plain" size="s" .disabled=${!other} @click=${() => session.choose(other)}
        >${label}</ha-button
      >`;
    return html`<div class="steps">
      ${stepTo(t('Outer part'), part?.parent)} ${stepTo(t('Inner part'), part?.children[0])}
      ${iconButton('mdi:undo', t('Undo'), history.can('undo', dialog.config), () => session.step('undo'))}
      ${iconButton('mdi:redo', t('Redo'), history.can('redo', dialog.config), () => session.step('redo'))}
    </div>`;
  }

  private styledList(session: Session) {
    const { survey } = session.preview;
    if (!survey) return nothing;
    const parts = this.styled.get(survey) ?? styledParts(survey);
    this.styled.set(survey, parts);
    if (parts.length === 0) return nothing;
    return html`<div class="chips styled" role="group" aria-label=${t('Styled parts')}>
      <span class="hint">${t('Styled parts')}</span>
      ${parts.map((part) => chip(labelOf(part), part.key === session.part?.key, () => session.choose(part)))}
    </div>`;
  }

  private body(): unknown {
    const hass = this.tools?.session.dialog.hass;
    if (!this.tools || !hass) return nothing;
    const { session, when, themeCopy } = this.tools;
    const { part, notice } = session;
    const controls = part && when.isReady ? drawControls(session, hass, part, this.panels) : nothing;
    return html`<div class="body" aria-busy=${session.isBusy}>
      <p class="hint">${t('Click or tap the part of the preview that you want to change.')}</p>
      ${this.chooser(session, hass)} ${this.steps(session)} ${part ? when.draw(hass) : nothing}
      ${notice && !notice.control ? html`<ha-alert alert-type="warning">${t(notice.text)}</ha-alert>` : nothing}
      ${keyed(part?.key, controls)} ${this.panels.draw('css', t('CSS'), '', () => drawCss(session, hass))}
      ${this.styledList(session)} ${themeCopy.draw(this.renderRoot)}
    </div>`;
  }

  override render(): TemplateResult {
    return html`<ha-expansion-panel outlined .header=${t('Style')} @expanded-will-change=${this.onToggle}>
      <ha-icon slot="leading-icon" icon="mdi:brush"></ha-icon>
      ${this.body()}
    </ha-expansion-panel>`;
  }
}
