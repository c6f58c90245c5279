import { html } from 'lit';
import { retiredFields } from '../../ha/workarounds/retired-fields';
import type { HassEntity, HomeAssistant } from '../../ha/core/types';
import { own, type PlainMap } from '../../input/values';
import { ProblemError } from '../../problems';
import type { Button } from '../button';
import { mayBeScript } from '../config/brackets';
import { exposeAll, isExposed } from '../config/private-config';
import { mapLeaves } from '../config/tree';
import { bodyOf, scriptIn, type Script } from './compile';
import { scriptError } from './errors';
import { createHelpers, type Helpers } from './helpers';
import { noteScriptResult } from './provenance';
import { VariableReads } from './variables';

/** Proxy traps for `states`: always the newest, and each id that is read is tracked from then on. */
class StateReads implements ProxyHandler<PlainMap> {
  readonly tracked = new Set<string>();
  lastMissing: string | undefined = undefined;

  constructor(private readonly button: Button) {}

  get(_: PlainMap, id: string | symbol): HassEntity | undefined {
    const entity = this.button.hass.states[id as string];
    if (typeof id === 'string') {
      if (id.includes('.')) this.tracked.add(id);
      if (!entity) this.lastMissing = id;
    }
    return entity;
  }

  has(_: PlainMap, id: string): boolean {
    return id in this.button.hass.states;
  }

  ownKeys(): string[] {
    return Object.keys(this.button.hass.states);
  }

  getOwnPropertyDescriptor(_: PlainMap, id: string): PropertyDescriptor | undefined {
    const value = own(this.button.hass.states, id);
    return value && { value, enumerable: true, configurable: true };
  }
}

/** What one card's JS templates run in. It lasts as long as the card's config. */
export class Scope {
  readonly stateReads: StateReads;
  readonly variableReads: VariableReads;
  variables: PlainMap = {};
  readonly states: PlainMap;
  /** Whether the result of the script that runs goes to another card. */
  handingOver = false;
  /** Home Assistant's object with our `states`. Dropped whenever there is a new one. */
  hass: HomeAssistant | undefined = undefined;
  private helpers: Helpers | undefined = undefined;

  constructor(private readonly button: Button) {
    this.stateReads = new StateReads(button);
    this.states = new Proxy({}, this.stateReads);
    this.variableReads = new VariableReads(button);
  }

  /** Scripts assign to variables, so these are a copy. Where the card defines none, what is assigned is just kept. */
  takeVariables(): void {
    const { variables } = this.button.config;
    if (!variables) return;
    const definitions = isExposed(variables) ? (mapLeaves(variables) as PlainMap) : { ...variables };
    this.variables = new Proxy(definitions, this.variableReads);
  }

  /** Forgets the last render's variables, and evaluates those that are there for their side effects. */
  startRender(): void {
    this.variableReads.values.clear();
    const definitions = this.button.config.variables;
    for (const name in definitions) {
      if ((definitions[name] as PlainMap | null)?.force_eval) void this.variables[name];
    }
  }

  /** The value with every template in it, however deep, replaced by its result. Maps and lists are copies. */
  evaluate(value: unknown): unknown {
    if (typeof value === 'object' && value)
      return mapLeaves(value, (leaf) => (mayBeScript(leaf) ? this.evaluate(leaf) : leaf));
    if (!mayBeScript(value)) return value;
    const script = scriptIn(value);
    return typeof script === 'string' ? script : this.run(script, value);
  }

  /** The same, for config that another card gets. Jinja stays as it is written, for that card to run. */
  handOver(value: unknown): unknown {
    const { handingOver } = this;
    this.handingOver = true;
    try {
      return mapLeaves(value, (leaf) => {
        if (!mayBeScript(leaf)) return leaf;
        const result = this.evaluate(leaf);
        noteScriptResult(result, this.button);
        return result;
      });
    } finally {
      this.handingOver = handingOver;
    }
  }

  /** Home Assistant's object as scripts get it. */
  trackingHass(): HomeAssistant {
    const { hass } = this.button;
    return (this.hass ??= { ...retiredFields(hass), ...hass, states: this.states } as HomeAssistant);
  }

  private run(script: Script, source: string): unknown {
    const { button, states, handingOver } = this;
    const { hass } = button;
    this.stateReads.lastMissing = undefined;
    if (script.usesHass) this.trackingHass();
    if (script.usesElement) button.hostStyles.share();
    if (script.clones) button.publicConfig = exposeAll(button.config);
    if (script.usesHelpers) this.helpers ??= createHelpers(button);
    this.handingOver ||= script.handsOver;
    try {
      const body = bodyOf(script, () => (window as { localize?: unknown }).localize ?? this.bareLocalize());
      return body.call(button.element, states, button.entity, hass.user, this.hass, this.variables, html, this.helpers);
    } catch (error) {
      // A failing variable has already named itself.
      throw error instanceof ProblemError ? error : scriptError(error, source, button, this.stateReads.lastMissing);
    } finally {
      this.handingOver = handingOver;
    }
  }

  private bareLocalize() {
    const { localize } = (this.helpers ??= createHelpers(this.button));
    return (entity: HassEntity | string, ...rest: []) =>
      localize(typeof entity === 'string' ? (this.states[entity] as HassEntity) : entity, ...rest);
  }
}
