import { css, html, LitElement } from 'lit';
import { showToast } from '../ha/dialogs/toast';
import type { HomeAssistant } from '../ha/core/types';
import { examine, HEADINGS, placeOf, reportText, type Finding } from './findings';

/** Some faults, such as a path that matches nothing, are found only by looking. */
const LOOK_EVERY_MS = 2000;

/** The clipboard's own interface needs HTTPS, which many homes lack. */
async function copy(text: string, parent: ParentNode): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    const field = parent.appendChild(document.createElement('textarea'));
    field.value = text;
    field.select();
    const copied = document.execCommand('copy');
    field.remove();
    if (!copied) throw new Error('The browser did not allow copying.');
  }
}

export class DoctorCard extends LitElement {
  static override properties = {
    findings: {
      state: true,
      hasChanged: (next: unknown, last: unknown) => JSON.stringify(next) !== JSON.stringify(last),
    },
  };

  static override styles = css`
    .card-content {
      overflow-wrap: anywhere;
    }
    h2 {
      margin: 16px 0 4px;
      font-size: 1.1em;
      font-weight: 500;
    }
    ul {
      margin: 0;
      padding: 0;
      list-style: none;
    }
    li {
      margin: 8px 0;
      padding-inline-start: 12px;
      border-inline-start: 3px solid var(--warning-color);
    }
    small {
      display: block;
      color: var(--secondary-text-color);
    }
  `;

  declare hass?: HomeAssistant;
  declare private findings?: Finding[];
  private timer?: ReturnType<typeof setTimeout>;

  setConfig(): void {}

  getCardSize(): number {
    return 3 + (this.findings?.length ?? 0);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const look = () => {
      if (this.hass && !document.hidden) this.findings = examine(this.hass);
      this.timer = setTimeout(look, LOOK_EVERY_MS);
    };
    // The other cards of the view draw first.
    this.timer = setTimeout(look);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.timer);
  }

  private copyReport(): void {
    const hass = this.hass as HomeAssistant;
    copy(reportText(examine(hass), hass), this.renderRoot).then(
      () => showToast({ message: 'The report is copied, without tokens, PINs or passwords.' }),
      ({ message }: Error) => showToast({ message }),
    );
  }

  protected override render() {
    const { findings } = this;
    const count = findings?.length;
    const groups = Object.entries(HEADINGS).map(([kind, heading]) => {
      const items = findings
        ?.filter((finding) => finding.kind === kind)
        .map((finding) => html`<li><small>${placeOf(finding)}</small>${finding.what} <b>${finding.mend}</b></li>`);
      return items?.length
        ? html`<h2>${heading}</h2>
            <ul>
              ${items}
            </ul>`
        : '';
    });
    const summary = count ? `${count} ${count > 1 ? 'things' : 'thing'} to mend.` : 'Nothing is wrong.';
    return html`<ha-card header="Bobbin doctor">
      <div class="card-content">
        <div role="status">${findings ? summary : 'Looking…'}</div>
        <small>Scripts and styles are checked where they are drawn: put this card on the view that misbehaves.</small>
        ${groups}
      </div>
      <div class="card-actions"><ha-button appearance="plain" @click=${this.copyReport}>Copy report</ha-button></div>
    </ha-card>`;
  }
}
