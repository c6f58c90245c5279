// Lies over the preview: outlines and names the part under the pointer, and takes the presses and keys that choose one.
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { t } from '../../../words';
import { partAt } from '../parts/hit';
import { nameOf } from '../parts/names';
import type { Part } from '../parts/parts';
import type { Session } from '../session';

const FINGER_SLACK = 8;
const LABEL_HEIGHT = 22;

export class StylePointer extends LitElement {
  static override styles = css`
    :host {
      position: absolute;
      inset: 0;
      z-index: 9;
    }
    .surface {
      position: absolute;
      inset: 0;
      overflow: hidden;
      cursor: crosshair;
      outline: none;
      -webkit-tap-highlight-color: transparent;
    }
    .surface:focus-visible {
      box-shadow: inset 0 0 0 2px var(--primary-color);
    }
    .frame {
      position: absolute;
      border-radius: 3px;
      outline: 2px solid var(--primary-color);
      outline-offset: 1px;
      box-shadow: 0 0 0 1px white;
    }
    .hovered {
      outline-style: dashed;
    }
    .label {
      position: absolute;
      padding: 0 6px;
      border-radius: 4px;
      background: var(--primary-text-color);
      color: var(--card-background-color);
      font-size: 12px;
      line-height: 18px;
      white-space: nowrap;
    }
    /* It would cover the part's neighbours while they are being judged. */
    .surface:not(:hover, :focus) .label {
      visibility: hidden;
    }
  `;

  session?: Session;
  private hovered?: Part;
  private isTouch = false;
  private drawn = '';

  /** Call it once a frame. Parts move as a card fills in, and as their styles change. */
  follow(): void {
    const { preview, stage } = this.session?.dialog ?? {};
    if (!preview || !stage) return;
    // The stage may scroll, and then this must be as tall as all that is in it.
    this.style.minHeight = `${preview.offsetTop + preview.offsetHeight}px`;
    // A change builds the preview anew, also under a pointer that rests.
    if (!this.hovered?.element.isConnected) this.hovered = undefined;
    const parts = [this.session?.part, this.hovered];
    const drawn = JSON.stringify(parts.map((part) => [part?.key, part && this.boxOf(part)]));
    if (drawn !== this.drawn) this.requestUpdate();
    this.drawn = drawn;
  }

  private boxOf({ element }: Part) {
    const own = this.getBoundingClientRect();
    const { left, top, width, height } = element.getBoundingClientRect();
    return width || height ? { left: left - own.left, top: top - own.top, width, height } : undefined;
  }

  private partUnder({ clientX: x, clientY: y }: MouseEvent): Part | undefined {
    const { session } = this;
    const stage = session?.dialog.stage;
    return stage && partAt(session.parts, stage, { x, y }, this.isTouch ? FINGER_SLACK : 0);
  }

  private onPointer(event: PointerEvent): void {
    this.isTouch = event.pointerType === 'touch';
    this.hovered = this.isTouch || event.type === 'pointerleave' ? undefined : this.partUnder(event);
  }

  private onClick(event: MouseEvent): void {
    this.session?.preview.look();
    const part = this.partUnder(event);
    if (part) this.session?.choose(part);
  }

  private onKey(event: KeyboardEvent): void {
    const { part, parts = [] } = this.session ?? {};
    const index = part ? parts.indexOf(part) : -1;
    const forward = getComputedStyle(this).direction === 'rtl' ? -1 : 1;
    const targets: Record<string, Part | undefined> = {
      ArrowRight: parts[index + forward],
      ArrowLeft: parts[index - forward],
      ArrowUp: part?.parent,
      ArrowDown: part?.children[0],
    };
    if (!(event.key in targets)) return;
    event.preventDefault();
    this.hovered = undefined;
    this.session?.choose(targets[event.key] ?? part ?? parts[0]);
    this.session?.part?.element.scrollIntoView({ block: 'nearest' });
  }

  private frame(part: Part | undefined, kind: string) {
    const box = part && this.boxOf(part);
    if (!box) return nothing;
    const position = Object.fromEntries(Object.entries(box).map(([side, length]) => [side, `${length}px`]));
    return html`<div class="frame ${kind}" style=${styleMap(position)}></div>`;
  }

  private label(part: Part | undefined) {
    const box = part && this.boxOf(part);
    if (!box) return nothing;
    const { clientWidth, clientHeight } = this;
    const below = Math.min(box.top + box.height + 4, clientHeight - LABEL_HEIGHT);
    const top = `${box.top >= LABEL_HEIGHT ? box.top - LABEL_HEIGHT : below}px`;
    const side =
      box.left < clientWidth / 2 ? { left: `${box.left}px` } : { right: `${clientWidth - box.left - box.width}px` };
    return html`<div class="label" style=${styleMap({ top, ...side })}>${nameOf(part)}</div>`;
  }

  override render(): TemplateResult {
    const chosen = this.session?.part;
    const hovered = this.hovered?.key === chosen?.key ? undefined : this.hovered;
    return html`<div
      class="surface"
      role="application"
      tabindex="0"
      aria-label=${t('Preview. The left and right arrows choose a part, up its outer part, and down an inner one.')}
      @pointerdown=${this.onPointer}
      @pointermove=${this.onPointer}
      @pointerleave=${this.onPointer}
      @click=${this.onClick}
      @keydown=${this.onKey}
    >
      ${this.frame(chosen, 'chosen')} ${this.frame(hovered, 'hovered')}
      <div aria-live="polite">${this.label(this.hovered ?? chosen)}</div>
    </div>`;
  }
}
