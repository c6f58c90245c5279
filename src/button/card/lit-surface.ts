// To scripts and to the cards that wrap it, button-card is a Lit element. This has the public members of one.
import { noChange, type ReactiveController } from 'lit';
import type { HomeAssistant } from '../../ha/core/types';
import { isMap } from '../../input/values';
import { SHEET } from '../view/sheet';
import type { Button } from './button';
import { UpdateCycle, type Changes } from './update-cycle';

// Symbols, as scripts keep properties of their own on the element.
export const BUTTON = Symbol();
const CYCLE = Symbol();

/** Naming one of these in `requestUpdate` renders. Scripts call it bare on every render, and count on nothing happening. */
const RENDERED = ['_config', 'preview', '_spinnerActive', '_timeRemaining', '_updateTimerMS'];

const isHass = (value: unknown): value is HomeAssistant => isMap(value) && isMap(value.states);

export class LitSurface extends HTMLElement {
  static readonly styles = SHEET;
  static readonly elementStyles = [SHEET];

  readonly [CYCLE]: UpdateCycle = new UpdateCycle(this, LitSurface.prototype.update);
  readonly [BUTTON]: Button = this[CYCLE].button;
  hasUpdated = false;

  get renderRoot(): ShadowRoot {
    return this[BUTTON].root;
  }

  get renderOptions(): { host: HTMLElement; renderBefore: null } {
    return { host: this, renderBefore: null };
  }

  get isUpdatePending(): boolean {
    return this[CYCLE].isPending;
  }

  get updateComplete(): Promise<boolean> {
    return this.getUpdateComplete();
  }

  getUpdateComplete(): Promise<boolean> {
    return this[CYCLE].complete();
  }

  addController(controller: ReactiveController): void {
    this[CYCLE].addController(controller);
  }

  removeController(controller: ReactiveController): void {
    this[CYCLE].removeController(controller);
  }

  requestUpdate(property?: string, before?: unknown): void {
    if (property === '_hass' && isHass(before)) this[BUTTON].compareWith(before);
    else if (property && RENDERED.includes(property)) this[BUTTON].redraw(property, before);
  }

  performUpdate(): void {
    this[CYCLE].performNow();
  }

  scheduleUpdate(): void {
    this.performUpdate();
  }

  createRenderRoot(): ShadowRoot {
    return this.renderRoot;
  }

  /** The card draws itself, in `update`. */
  render(): unknown {
    return noChange;
  }

  shouldUpdate(_changes: Changes): boolean {
    return true;
  }

  willUpdate(_changes: Changes): void {}

  update(_changes?: Changes): void {
    this[CYCLE].drawNow();
  }

  firstUpdated(_changes: Changes): void {}

  updated(_changes: Changes): void {}

  connectedCallback(): void {
    this[CYCLE].connect();
  }

  disconnectedCallback(): void {
    this[CYCLE].disconnect();
  }
}
