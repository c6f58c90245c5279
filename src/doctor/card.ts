import { css, html, LitElement, nothing } from 'lit';
import { showToast } from '../ha/dialogs/toast';
import type { HomeAssistant } from '../ha/core/types';
import { copyText } from '../ha/page/clipboard';
import { messageOf } from '../problems';
import { examine, HEADINGS, placeOf, reportText, type Finding } from './findings';

/** Some faults, such as a path that matches nothing, are found only by looking. */
const LOOK_EVERY_MS = 2000;

function summaryOf(findings: Finding[] | undefined): string {
  if (!findings) return 'Looking…';
  if (findings.length === 0) return 'Nothing is wrong.';
  return findings.length === 1 ? '1 thing to mend.' : `${findings.length} things to mend.`;
}

const renderFinding = (finding: Finding) =>
  html`<li><small>${placeOf(finding)}</small>${finding.what} <b>${finding.mend}</b></li>`;

function renderGroup(heading: string, findings: Finding[]) {
  if (findings.length === 0) return nothing;
  return html`<h2>${heading}</h2>
    <ul>
      ${findings.map(renderFinding)}
    </ul>`;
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

  private async copyReport(): Promise<void> {
    if (!this.hass) return;
    const text = reportText(examine(this.hass), this.hass);
    try {
      await copyText(text, this.renderRoot);
      showToast({ message: 'The report is copied, without tokens, PINs or passwords.' });
    } catch (error) {
      showToast({ message: messageOf(error) });
    }
  }

  protected override render() {
    const ofKind = (kind: string) => this.findings?.filter((finding) => finding.kind === kind) ?? [];
    const groups = Object.entries(HEADINGS).map(([kind, heading]) => renderGroup(heading, ofKind(kind)));
    return html`<ha-card header="Bobbin doctor">
      <div class="card-content">
        <div role="status">${summaryOf(this.findings)}</div>
        <small>Scripts and styles are checked where they are drawn: put this card on the view that misbehaves.</small>
        ${groups}
      </div>
      <div class="card-actions"><ha-button appearance="plain" @click=${this.copyReport}>Copy report</ha-button></div>
    </ha-card>`;
  }
}
