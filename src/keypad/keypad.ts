import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { fire, listen } from '../ha/core/events';
import type { HomeAssistant, Undo } from '../ha/core/types';
import { asText } from '../input/values';
import { CLEAR, DELETE, readKeypad, type Key } from './config';
import { isMeantFor } from './keystrokes';
import { styles } from './styles';
import { afterPress, tokensOf, valueForKeystroke } from './tokens';

export class Keypad extends LitElement {
  static override styles = styles;
  static override properties = {
    selector: { attribute: false },
    value: {},
    label: {},
    helper: {},
    disabled: { type: Boolean },
    required: { type: Boolean },
    tokens: { state: true },
    missing: { state: true },
  };

  declare selector?: { keypad?: unknown };
  declare value?: unknown;
  declare label?: string;
  declare helper?: string;
  declare disabled?: boolean;
  declare required?: boolean;
  declare hass?: HomeAssistant;
  /** What each press has added. A key's value may be several characters long. */
  private tokens: string[] = [];
  /** Set when the form was sent without the code that it requires. */
  private missing = false;
  private config = readKeypad(undefined);
  private stopListening?: Undo;

  override connectedCallback(): void {
    super.connectedCallback();
    this.stopListening = listen<KeyboardEvent>(window, 'keydown', (event) => this.onKeystroke(event), {
      capture: true,
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stopListening?.();
  }

  override focus(): void {
    this.renderRoot?.querySelector<HTMLElement>('.container')?.focus({ preventScroll: true });
  }

  reportValidity(): boolean {
    this.missing = Boolean(this.required) && this.tokens.length === 0;
    return !this.missing;
  }

  private press(value: string): void {
    const tokens = afterPress(this.tokens, value);
    if (this.disabled || tokens.length === this.tokens.length) return;
    this.tokens = tokens;
    this.missing = false;
    this.value = tokens.join('');
    fire(this, 'value-changed', { value: this.value });
  }

  private onKeystroke(event: KeyboardEvent): void {
    if (this.disabled || !event.key || !isMeantFor(this, event)) return;
    const value = valueForKeystroke(event.key, this.config.keys);
    if (value) {
      // Otherwise Enter would press whichever button had the focus, such as the one that closes the dialog.
      this.focus();
      this.press(value);
    } else if (event.key === 'Enter' && this.shadowRoot?.activeElement?.matches('.container')) {
      fire(this, 'keypad-enter');
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('selector')) this.config = readKeypad(this.selector?.keypad);
    const code = asText(this.value) ?? '';
    if (code !== this.tokens.join('')) this.tokens = tokensOf(code, this.config.keys);
  }

  private spokenName({ label, value, icon }: Key): string {
    if (value === DELETE) return this.hass?.localize('ui.common.delete') || 'Delete';
    if (value === CLEAR) return this.hass?.localize('ui.common.clear') || 'Clear';
    return icon ? value.replace('mdi:', '') : label;
  }

  private renderKey(key: Key, index: number) {
    return html`<div class="key-wrapper">
      <button
        class="key"
        aria-label=${this.spokenName(key)}
        ?disabled=${this.disabled || !key.value}
        @click=${() => this.press(key.value)}
      >
        <md-ripple></md-ripple>
        <div id="key-${index}">${key.icon ? html`<ha-icon icon=${key.icon}></ha-icon>` : key.label}</div>
      </button>
    </div>`;
  }

  protected override render() {
    const { columns, mask, show_code, show_label, keys } = this.config;
    const shown = mask ? mask.repeat(this.tokens.length) : this.tokens.join('');
    const note = this.missing ? this.hass?.localize('ui.common.error_required') || 'Required' : this.helper;
    return html`<div class="container" role="group" tabindex="-1" aria-label=${this.label || nothing}>
      <div class="code">
        ${show_label ? html`<div class="code-label">${this.label}</div>` : nothing}
        ${show_code ? html`<div class="code-value" role="status">${shown}</div>` : nothing}
      </div>
      <div class="keypad" style="--columns:${columns}">${keys.map((key, index) => this.renderKey(key, index))}</div>
      ${note ? html`<div class="helper" role=${this.missing ? 'alert' : nothing}>${note}</div>` : nothing}
    </div>`;
  }
}
