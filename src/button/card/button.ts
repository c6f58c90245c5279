import { fire } from '../../ha/core/events';
import { currentHass } from '../../ha/core/hass';
import type { HassEntity, HomeAssistant } from '../../ha/core/types';
import type { PlainMap } from '../../input/values';
import type { Problem } from '../../problems';
import { Actions } from '../actions';
import { Definition } from '../config/definition';
import { currentLibrary } from '../config/library';
import type { ButtonConfig } from '../config/options';
import { Lock } from '../gestures/lock';
import { Slider } from '../gestures/slider';
import { releasePressIn } from '../gestures/under-way';
import type { PlacedCard } from '../templates/host';
import { Values } from '../templates/values';
import { Painter } from '../view/dom/painter';
import type { View } from '../view/host';
import { MediaPicture } from '../view/media-picture';
import { NestedCards } from '../view/nested-cards';
import { slipsOf } from './checks';
import { Nest } from './nesting';
import { Rendering, type RenderOptions } from './rendering';
import { Subject } from './subject';
import { RedrawTimer } from './timer';

export interface Updates {
  /** Asks for a render, because this property of the element has changed. */
  request(property?: string, before?: unknown): void;
}

const lookChanged = (before: HomeAssistant, now: HomeAssistant) =>
  before.themes !== now.themes ||
  before.locale !== now.locale ||
  before.localize !== now.localize ||
  before.formatEntityState !== now.formatEntityState;

/**
 * The life cycle of one card. Each of its parts owns its state, and sees the card through a small read-only interface
 * of its own. It is apart from the element because scripts keep their own properties there.
 */
export class Button {
  /** Home Assistant sets these two in either order. Nothing renders until both are there. */
  definition!: Definition;
  hass!: HomeAssistant;
  preview = false;
  attachments = 0;
  private spunByScript = false;

  readonly values: Values = new Values(this);
  readonly subject: Subject = new Subject(this);
  readonly actions: Actions = new Actions(this);
  readonly lock: Lock = new Lock(this);
  readonly slider: Slider = new Slider(this);
  readonly nested: NestedCards = new NestedCards(this);
  readonly picture: MediaPicture = new MediaPicture(this);
  readonly nest: Nest = new Nest(this);
  readonly painter: Painter;
  readonly timer: RedrawTimer = new RedrawTimer(this);
  readonly rendering: Rendering = new Rendering(this);

  constructor(
    readonly element: HTMLElement,
    readonly root: ShadowRoot,
    private readonly updates: Updates,
  ) {
    this.painter = new Painter(element, root);
  }

  get isConfigured(): boolean {
    return this.definition !== undefined;
  }

  get config(): ButtonConfig {
    return this.definition.config;
  }

  get entity(): HassEntity | undefined {
    return this.subject.entity;
  }

  get outermost(): PlacedCard {
    return this.nest.outermost.card;
  }

  get placeInPage(): Element {
    return this.rendering.hiding?.holder ?? this.element;
  }

  get isBusy(): boolean {
    return this.spunByScript || this.actions.isWaiting;
  }

  get controls(): View['controls'] {
    return this.rendering.controls;
  }

  get awaitsTemplates(): boolean {
    return this.isConfigured && this.definition.awaitsTemplates;
  }

  get canRender(): boolean {
    const isLive = this.element.isConnected || Boolean(this.rendering.hiding?.isHidden);
    return (
      isLive && this.isConfigured && this.hass !== undefined && !this.rendering.isUnderWay && !this.awaitsTemplates
    );
  }

  /** For the doctor. */
  get problems(): Problem[] {
    return this.isConfigured ? [...slipsOf(this.definition, this.nest.isNested), ...this.nested.problems] : [];
  }

  /** Throws if the config cannot be used, and then nothing changes. */
  configure(written: PlainMap): void {
    const before = this.isConfigured ? this.definition.publicConfig : undefined;
    this.definition = new Definition(written, currentLibrary());
    this.values.configChanged();
    this.nested.configChanged();
    this.nest.forgetFault();
    this.rendering.configChanged();
    this.redraw('_config', before);
  }

  /** Takes a merged config from a script. */
  replaceConfig(config: ButtonConfig): void {
    if (!this.isConfigured) this.configure({});
    const before = this.definition.publicConfig;
    if (config === before) return;
    this.definition.replaceConfig(config);
    this.redraw('_config', before);
  }

  followSharedTemplates(): void {
    if (!this.isConfigured || !this.definition.library.shared) return;
    const library = currentLibrary();
    if (library === this.definition.library || !library.shared) return;
    this.configure(this.definition.written);
    fire(this.element, 'card-updated');
  }

  setHass(hass: HomeAssistant): void {
    const before = this.hass;
    this.hass = hass;
    this.nested.hassChanged();
    this.values.hassChanged();
    if (this.rendering.hiding?.isAside) this.followSharedTemplates();
    if (!this.rendering.isStarted || this.rendering.hiding?.isAsleep) this.redraw('_hass', before);
    else this.compareWith(before);
  }

  /** Renders if anything that the card shows differs from that earlier `hass`. */
  compareWith(before: HomeAssistant): void {
    if (!this.rendering.isStarted) return;
    if (lookChanged(before, this.hass)) this.redraw('_hass', before);
    else if (this.values.states.changedBetween(before, this.hass)) {
      this.nest.forgetFault();
      if (!this.timer.holdsBackRenders()) this.redraw('_hass', before);
    } else if (this.subject.followsAll && before.states !== this.hass.states && this.canRender) this.timer.redrawSoon();
  }

  catchUp(): void {
    const hass = currentHass();
    if (this.element.isConnected || !hass) return;
    this.setHass(hass);
    this.subject.refreshEntity();
    this.values.variables.forgetResults();
  }

  setPreview(preview: boolean): void {
    this.preview = preview;
    this.nested.previewChanged();
    this.redraw('preview', !preview);
  }

  /** For scripts that show the spinner themselves. */
  setSpinner(isOn: boolean): void {
    if (isOn === this.spunByScript) return;
    this.spunByScript = isOn;
    this.redraw('_spinnerActive', !isOn);
  }

  attach(parent: Button | undefined): void {
    this.attachments += 1;
    this.nest.enter(parent?.nest);
    this.followSharedTemplates();
    this.redraw();
  }

  detach(): void {
    this.nest.leave();
    releasePressIn(this.root);
    this.rendering.restIfGone();
  }

  outerRoots(): ShadowRoot[] {
    return this.nest.outerCards().map(({ root }) => root);
  }

  lendElement(): void {
    this.painter.lendElement();
  }

  /** What the card's own scripts ask for while it renders is dropped, as Lit drops it, or they would never stop. */
  redraw(property?: string, before?: unknown): void {
    if (this.canRender) this.updates.request(property, before);
  }

  report(problem: Problem): void {
    this.rendering.report(problem);
  }

  /** Runs the templates, and gives the function that writes the outcome to the DOM. */
  prepare(options?: RenderOptions): (() => void) | undefined {
    return this.canRender ? this.rendering.prepare(options) : undefined;
  }
}
