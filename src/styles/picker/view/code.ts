// The style as text: each path's CSS to edit, and the lines for a theme.
import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { HomeAssistant } from '../../../ha/core/types';
import { copyText } from '../../../ha/page/clipboard';
import { nameCodeEditor } from '../../../ha/picker/code-editor';
import { phrase, t } from '../../../words';
import { sheetsIn, withCss, withNewSheet, type Sheet } from '../block/sheets';
import { themeText } from '../block/theme-text';
import type { Session } from '../session';

function drawSheet(session: Session, hass: HomeAssistant, sheet: Sheet | undefined): TemplateResult {
  const css = sheet?.css ?? '';
  const label = sheet?.paths.length ? t('CSS inside {path}', { path: sheet.paths.join(' ') }) : t('CSS');
  const typed = (event: CustomEvent<{ value: string }>) => {
    event.stopPropagation();
    const { value } = event.detail;
    // The editor also reports a text that it was given, with line ends of its own.
    if (value === css.replace(/\r\n?/g, '\n')) return;
    const change = (style: unknown) => (sheet ? withCss(style, sheet.at, value) : withNewSheet(style, '.', value));
    session.edit(change, `css ${sheet?.paths.join() ?? ''}`);
  };
  return html`<div class="code" role="group" aria-label=${label}>
    ${sheet?.paths.length ? html`<p class="hint">${label}</p>` : nothing}
    <ha-code-editor
      mode="jinja2"
      linewrap
      dir="ltr"
      .hass=${hass}
      .value=${css}
      @value-changed=${typed}
      ${ref((editor) => nameCodeEditor(editor, label))}
    ></ha-code-editor>
  </div>`;
}

/** The owner's own tree always has a field, and comes first. */
export function drawCss(session: Session, hass: HomeAssistant): TemplateResult[] {
  const sheets = sheetsIn(session.style);
  const first = sheets.find(({ paths }) => paths.length === 0);
  return [first, ...sheets.filter((sheet) => sheet !== first)].map((sheet) => drawSheet(session, hass, sheet));
}

const COPIED = phrase('Copied. Paste it under your theme’s name, beside a line “uix-theme:” that repeats the name.');
const NOT_COPIED = phrase(
  'Copy this, and paste it under your theme’s name, beside a line “uix-theme:” that repeats the name.',
);

export class ThemeCopy {
  private last?: { text: string; message: string };

  constructor(
    private readonly session: Session,
    private readonly redraw: () => void,
  ) {}

  private get text(): string | undefined {
    const { owner, style } = this.session;
    return owner && sheetsIn(style).length > 0 ? themeText(style, owner.type, owner.config) : undefined;
  }

  private async copy(text: string, parent: ParentNode): Promise<void> {
    const message = await copyText(text, parent).then(
      () => COPIED,
      () => NOT_COPIED,
    );
    this.last = { text, message };
    this.redraw();
  }

  draw(parent: ParentNode): unknown {
    const { text, last } = this;
    if (!text) return nothing;
    return html`<ha-button appearance="outlined" @click=${() => this.copy(text, parent)}>
        ${t('Copy for a theme')}
      </ha-button>
      ${
        last?.text === text
          ? html`<p class="hint" role="status">${t(last.message)}</p>
              <pre class="theme" dir="ltr">${text}</pre>`
          : nothing
      }`;
  }
}
