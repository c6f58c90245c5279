import { currentHass } from '../ha/core/hass';
import type { HomeAssistant, Undo } from '../ha/core/types';
import type { BuildContext, Surroundings } from '../ha/forge/built';
import { announceNewSize, isPreviewed, showInPlace } from '../ha/forge/places';
import { complainTo, within } from '../input/complaints';
import { readTable } from '../input/read-table';
import { sameTree } from '../input/tree';
import type { PlainMap } from '../input/values';
import { problemFrom, report, type Problem } from '../problems';
import { styleTarget } from '../styles/styling';
import { currentFoundries, type FoundryLibrary } from './config/library';
import { LIVE_OPTIONS, type LiveOptions } from './config/options';
import { elementOf, nameOf, readRecipe, type Recipe, type Templated } from './config/recipe';
import { gridOptionsOf } from './grid';
import { Messages } from './messages';
import { enterNest } from './nest';
import { Product } from './product';
import { Results } from './results';
import { Sparks } from './sparks';
import type { SparkHost } from './sparks/host';
import { styleForge } from './style';

/** `uixForge` before any spark has started. */
const NO_SPARK_DATA = { event: {} };

/** What one config has come to, with the foundries as they were. */
interface Plan {
  library: FoundryLibrary;
  /** Neither is there while foundries are on their way. */
  recipe?: Recipe;
  fault?: Problem;
}

/** One forge: config, then the results of its templates, then the built element with its sparks. */
export class Forge implements BuildContext, SparkHost {
  written: PlainMap = {};
  private givenHass: HomeAssistant | undefined;
  private plan: Plan | undefined;
  /** There while it is at work. */
  private results: Results | undefined;
  private options: LiveOptions | undefined;
  private sparks: Sparks | undefined;
  private readonly product: Product;
  private readonly messages: Messages;
  private isAtWork = false;
  private isDue = false;
  private lastSize: PlainMap | undefined;
  /** What is listed or shown until the next refresh, and until the work stops. */
  private untilRefresh: Undo[] = [];
  private untilRest: Undo[] = [];

  constructor(
    readonly element: HTMLElement & Surroundings,
    root: ShadowRoot,
  ) {
    this.product = new Product(root, this, () => this.refreshSoon());
    this.messages = new Messages(root, () => this.updatePlace());
  }

  get hass(): HomeAssistant {
    const hass = this.givenHass ?? currentHass();
    if (!hass) throw new Error('Home Assistant has not connected yet.');
    return hass;
  }

  get name(): string {
    return nameOf(this.written);
  }

  get preview(): boolean {
    return isPreviewed(this.element, this.plan?.recipe?.mold.place);
  }

  get built(): HTMLElement {
    return this.product.built?.element ?? this.element;
  }

  get builtConfig(): PlainMap {
    return this.product.config;
  }

  get delaysHass(): boolean {
    return Boolean(this.plan?.recipe?.delaysHass);
  }

  get footerWidth(): number {
    return this.options?.max_width ?? LIVE_OPTIONS.max_width.default;
  }

  /** What keeps it from building anything, if that is known yet. */
  get fault(): Problem | undefined {
    return this.plan?.fault;
  }

  configure(written: PlainMap): void {
    this.written = written;
    this.replan();
  }

  followFoundries(): void {
    if (this.plan?.library !== currentFoundries()) this.replan();
  }

  setHass(hass: HomeAssistant): void {
    const isRetranslated = this.givenHass !== undefined && this.givenHass.localize !== hass.localize;
    this.givenHass = hass;
    this.product.setHass(hass);
    this.sparks?.hassChanged();
    if (isRetranslated) this.refreshSoon();
  }

  gridOptions(): PlainMap {
    const size = gridOptionsOf(this.plan?.recipe?.mold, this.options?.grid_options, this.product.built);
    // A message must not run over the cards below.
    this.lastSize = this.messages.isEmpty ? size : { ...size, rows: 'auto' };
    return this.lastSize;
  }

  /** Runs the templates, and builds at once if their results are known. */
  start(): void {
    if (this.isAtWork || !this.plan || !currentHass()) return;
    this.followFoundries();
    this.isAtWork = true;
    const { recipe, library } = this.plan;
    this.guarded(this.untilRest, () => {
      if (!recipe) return;
      this.untilRest.push(enterNest(this.element, this.name), ...recipe.doubts.map((doubt) => report(doubt)));
      this.results = new Results(recipe, library, this.hass, this.name);
      this.watchResults();
    });
    this.refresh();
  }

  /** Ends all that would keep it alive. What it has built stays, and so comes back as it left. */
  rest(): void {
    this.isAtWork = false;
    this.results?.stop();
    this.results = undefined;
    this.sparks?.stop();
    for (const undo of [...this.untilRefresh.splice(0), ...this.untilRest.splice(0)]) undo();
  }

  /** Call when the forge has been put in the page. */
  placed(): void {
    if (!this.isAtWork) this.start();
    else this.finishInPage();
  }

  /** Call when edit mode, or anything else that Home Assistant tells the element, has changed. */
  surroundingsChanged(): void {
    if (this.isAtWork) this.refreshSoon();
  }

  variablesChanged(): void {
    this.watchResults();
    this.refreshSoon();
  }

  showProblem(problem: Problem): Undo {
    return this.messages.show(problem);
  }

  styleRow(row: HTMLElement, config: PlainMap): void {
    const block = config.uix ?? config.card_mod;
    if (block) styleTarget({ element: row, type: 'row', block, variables: { config } });
  }

  /** The built element has shown or hidden itself, changed its size, or been replaced. */
  builtChanged(): void {
    this.refreshSoon();
  }

  private replan(): void {
    const wasAtWork = this.isAtWork;
    const library = currentFoundries();
    this.plan = { library };
    try {
      if (!library.loading) this.plan.recipe = readRecipe(this.written, library.definitions);
    } catch (error) {
      this.plan.fault = this.problemOf(error);
    }
    if (!wasAtWork) return;
    // Sparks that stay are updated in place, so they are not stopped.
    this.results?.stop();
    this.results = undefined;
    this.untilRest.splice(0).forEach((undo) => undo());
    this.isAtWork = false;
    this.start();
  }

  private get variables(): PlainMap {
    const ofFeature = this.plan?.recipe?.mold.place === 'card-feature' ? { context: this.element.context ?? {} } : {};
    return { uixForge: this.sparks?.variables ?? NO_SPARK_DATA, ...ofFeature };
  }

  private watchResults(): void {
    let isStarting = true;
    this.results?.watch({ config: this.written, ...this.variables }, () => {
      if (!isStarting) this.refreshSoon();
    });
    isStarting = false;
  }

  private problemOf(error: unknown): Problem {
    return problemFrom(error, { kind: 'config', where: this.name, mend: 'Correct the card.' });
  }

  /** A fault is shown on the card, until the list is undone. */
  private guarded(until: Undo[], step: () => void): void {
    try {
      step();
    } catch (error) {
      until.push(this.messages.show(this.problemOf(error)));
    }
  }

  /** One change of state may change many results, and the built element gets them together, before the next paint. */
  private refreshSoon(): void {
    if (this.isDue) return;
    this.isDue = true;
    queueMicrotask(() => {
      if (!this.isDue) return;
      this.isDue = false;
      if (this.isAtWork) this.refresh();
    });
  }

  private refresh(): void {
    const last = this.untilRefresh;
    this.untilRefresh = [];
    // What the built element announces meanwhile is looked at below, and needs no further refresh.
    this.isDue = true;
    this.guarded(this.untilRefresh, () => this.rebuild());
    this.isDue = false;
    last.forEach((undo) => undo());
    if (this.element.isConnected) this.finishInPage();
  }

  private rebuild(): void {
    const { results, plan } = this;
    if (results?.isWaiting) return;
    const config = results?.take(this.hass);
    const fault = plan?.fault ?? results?.blocker;
    if (config) this.options = this.readOptions(config);
    if (config && plan?.recipe && !fault) return this.build(plan.recipe, config);
    if (fault) this.untilRefresh.push(this.messages.show(fault));
    if (!plan?.library.loading) this.product.remove();
  }

  private readOptions({ forge }: Templated): LiveOptions {
    const listed = (problem: Problem) => this.untilRefresh.push(report(problem));
    const options = readTable(LIVE_OPTIONS, forge, within(complainTo(listed, 'option', this.name), 'forge'));
    // A template that gives nothing hides the forge.
    return forge.hidden === '' ? { ...options, hidden: true } : options;
  }

  private build(recipe: Recipe, config: Templated): void {
    const element = elementOf(config);
    this.product.make(recipe.mold, element);
    this.product.built?.followSurroundings();
    styleForge(this.element, recipe, () => ({
      config: { entity: this.written.entity, forge: config.forge, element },
      ...this.variables,
    }));
    const error = this.product.built?.error;
    if (error === undefined) return;
    const mend = 'Correct the config under "element". With "show_error: true" the error shows in its place.';
    this.untilRefresh.push(report({ kind: 'config', where: this.name, what: `Its element fails: ${error}.`, mend }));
  }

  /** What can be done only in the page. */
  private finishInPage(): void {
    const { built } = this.product;
    const sparks = built && this.options?.sparks;
    if (sparks) this.sparks ??= new Sparks(this);
    this.sparks?.apply(sparks);
    this.updatePlace();
  }

  private shouldHide(): boolean {
    if (this.preview) return false;
    if (this.options?.hidden === true) return true;
    const { built } = this.product;
    if (!built) return this.messages.isEmpty;
    return built.isHidden || (built.error !== undefined && !this.plan?.recipe?.showsErrors);
  }

  /** Tells the place around it whether it shows, and how much room it needs. */
  private updatePlace(): void {
    if (!this.isAtWork || !this.element.isConnected) return;
    const place = this.plan?.recipe?.mold.place;
    showInPlace(this.element, place, { hidden: this.shouldHide(), config: this.product.config });
    const { lastSize } = this;
    if (lastSize && !sameTree(lastSize, this.gridOptions())) announceNewSize(this.element);
  }
}
