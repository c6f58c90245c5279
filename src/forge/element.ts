import { watchHass } from '../ha/core/hass';
import type { HomeAssistant, Undo } from '../ha/core/types';
import { explainInErrorCard } from '../ha/dashboard/error-card';
import type { Surroundings } from '../ha/forge/built';
import { ForgeFront } from '../ha/forge/front';
import { isMap, type PlainMap } from '../input/values';
import { describe, log, ProblemError, type Problem } from '../problems';
import { currentFoundries, followFoundries } from './config/library';
import { Forge } from './forge';

/** The forges whose templates are running. */
const atWork = new Map<ForgeElement, Forge>();
let followsFoundries = false;
let stopSweeping: Undo | undefined;

/** Home Assistant asks a card for its size before it places it, and may then never do so. */
function sweep(): void {
  stopSweeping?.();
  stopSweeping = undefined;
  for (const element of atWork.keys()) element.restIfGone();
}

function noteWork(element: ForgeElement, forge: Forge): void {
  atWork.set(element, forge);
  if (!element.isConnected) stopSweeping ??= watchHass(sweep);
  if (followsFoundries) return;
  followsFoundries = true;
  followFoundries(() => [...atWork.values()].forEach((each) => each.followFoundries()));
}

/** Home Assistant drops a card that refuses its config, so the problem is kept with the dashboard's. */
function refuse(problem: Problem): never {
  const { problems } = currentFoundries();
  if (!problems.some((known) => describe(known) === describe(problem))) problems.push(problem);
  log(problem);
  explainInErrorCard(describe(problem));
  throw new ProblemError(problem);
}

/** `custom:uix-forge`, as Home Assistant sees it. It gives no card size, so masonry views are laid out as under UIX. */
export class ForgeElement extends ForgeFront implements Surroundings {
  private readonly forge: Forge = new Forge(this, this.attachShadow({ mode: 'open' }));
  private givenHass: HomeAssistant | undefined;

  static getStubConfig(_hass: HomeAssistant, entities: string[] = [], fallbacks: string[] = []): PlainMap {
    const [entity = 'sun.sun'] = [...entities, ...fallbacks];
    const element = { type: 'tile', entity, name: `{{ states('${entity}') | title }}` };
    return { forge: { mold: 'card' }, element };
  }

  /** The card's own YAML. */
  get config(): PlainMap {
    return this.forge.written;
  }

  /** Scripts and console helpers know it by this name. */
  get forgedElement(): HTMLElement | undefined {
    return this.forge.built === this ? undefined : this.forge.built;
  }

  get hass(): HomeAssistant | undefined {
    return this.givenHass;
  }

  set hass(hass: HomeAssistant | undefined) {
    if (!hass) return;
    this.givenHass = hass;
    this.forge.setHass(hass);
  }

  setConfig(config: unknown): void {
    if (!isMap(config) || (!config.forge && !config.foundry)) {
      const mend = 'Write "mold: card" under "forge", and the card to build under "element".';
      refuse({ kind: 'config', where: 'uix-forge', what: 'It has neither "forge" nor "foundry".', mend });
    }
    this.forge.configure(config);
    // A foundry may be mended while the page is open, so a forge that names one stays, and shows the fault itself.
    if (this.forge.fault && !config.foundry) refuse(this.forge.fault);
  }

  getGridOptions(): PlainMap {
    this.forge.start();
    noteWork(this, this.forge);
    return this.forge.gridOptions();
  }

  connectedCallback(): void {
    this.forge.placed();
    noteWork(this, this.forge);
  }

  disconnectedCallback(): void {
    // Views move their cards about, and a move should cost nothing.
    queueMicrotask(() => this.restIfGone());
  }

  restIfGone(): void {
    if (!this.isConnected && atWork.delete(this)) this.forge.rest();
  }

  protected surroundingsChanged(): void {
    this.forge.surroundingsChanged();
  }

  protected contextChanged(): void {
    this.forge.variablesChanged();
  }
}
