import { html } from 'lit';
import type { HassEntity, HomeAssistant } from '../../ha/core/types';
import { retiredFields } from '../../ha/workarounds/retired-fields';
import { ProblemError } from '../../problems';
import { mayBeScript } from '../config/brackets';
import { mapLeaves } from '../../input/tree';
import { scriptIn, type Script } from './compile';
import { scriptError } from './errors';
import { createHelpers, type Helpers } from './helpers';
import type { TemplateHost } from './host';
import { noteScriptResult } from './provenance';
import { TrackedStates } from './states';
import type { Variables } from './variables';

declare global {
  interface Window {
    /** A dashboard's own function of this name wins over ours. */
    localize?: unknown;
  }
}

/** What one card's JS templates run in. It lasts as long as the card's config. */
export class Scope {
  readonly states: TrackedStates;
  private handingOver = false;
  private hass: HomeAssistant | undefined = undefined;
  private helpers: Helpers | undefined = undefined;

  constructor(
    private readonly card: TemplateHost,
    readonly variables: Variables,
  ) {
    this.states = new TrackedStates(card);
  }

  /** Whether the result of the script that runs goes to another card. */
  get isHandingOver(): boolean {
    return this.handingOver;
  }

  /** The value with every script in it, however deep, replaced by its result. Maps and lists are copies. */
  evaluate(value: unknown): unknown {
    if (typeof value === 'object' && value)
      return mapLeaves(value, (leaf) => (mayBeScript(leaf) ? this.evaluate(leaf) : leaf));
    if (!mayBeScript(value)) return value;
    const script = scriptIn(value);
    return typeof script === 'string' ? script : this.run(script, value);
  }

  /** The same, for config that another card gets. Jinja stays as it is written, for that card to run. */
  handOver(value: unknown): unknown {
    const wasHandingOver = this.handingOver;
    this.handingOver = true;
    try {
      return mapLeaves(value, (leaf) => {
        if (!mayBeScript(leaf)) return leaf;
        const result = this.evaluate(leaf);
        noteScriptResult(result, this.card.definition);
        return result;
      });
    } finally {
      this.handingOver = wasHandingOver;
    }
  }

  /** Home Assistant's object as scripts get it: with our `states`, so that what they read there is tracked too. */
  trackingHass(): HomeAssistant {
    const { hass } = this.card;
    this.hass ??= { ...retiredFields(hass), ...hass, states: this.states.proxy };
    return this.hass;
  }

  /** Call whenever the card has a new one. */
  forgetHass(): void {
    this.hass = undefined;
  }

  private run(script: Script, source: string): unknown {
    const { card, states, variables } = this;
    const wasHandingOver = this.handingOver;
    states.lastMissing = undefined;
    this.prepareFor(script);
    try {
      const body = script.body(script.usesLocalize ? (window.localize ?? this.bareLocalize()) : undefined);
      const { element, entity, hass } = card;
      return body.call(element, states.proxy, entity, hass.user, this.hass, variables.proxy, html, this.helpers);
    } catch (error) {
      // A failing variable has already named itself.
      if (error instanceof ProblemError) throw error;
      throw scriptError({ error, source, missingEntity: states.lastMissing }, card);
    } finally {
      this.handingOver = wasHandingOver;
    }
  }

  private prepareFor(script: Script): void {
    if (script.usesHass) this.trackingHass();
    if (script.usesElement) this.card.lendElement();
    if (script.clones) this.card.definition.makeCloneable();
    if (script.usesHelpers) this.helpers ??= createHelpers(this.card);
    if (script.handsOver) this.handingOver = true;
  }

  /** `helpers.localize`, which also takes an entity's id. */
  private bareLocalize() {
    this.helpers ??= createHelpers(this.card);
    const { localize } = this.helpers;
    return (entityOrId: HassEntity | string, ...options: []) => {
      const entity = typeof entityOrId === 'string' ? this.states.proxy[entityOrId] : entityOrId;
      if (!entity) throw new TypeError('localize was given no entity');
      return localize(entity, ...options);
    };
  }
}
