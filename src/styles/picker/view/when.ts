// Chooses when the controls' values hold: always, or under a condition that is made in a form.
import { html, nothing, type TemplateResult } from 'lit';
import type { HomeAssistant } from '../../../ha/core/types';
import { asNumber, asText } from '../../../input/values';
import { phrase, t } from '../../../words';
import { holds, isThreshold, sameCondition, type Condition, type Test } from '../block/conditions';
import type { Session } from '../session';
import { chip, dropdown, formField, iconButton } from './widgets';

const TESTS: { test: Test; label: string; sentence: string }[] = [
  { test: 'is', label: phrase('Is'), sentence: phrase('When {name} is {value}') },
  { test: 'is_not', label: phrase('Is not'), sentence: phrase('When {name} is not {value}') },
  { test: 'above', label: phrase('Is above'), sentence: phrase('When {name} is above {value}') },
  { test: 'below', label: phrase('Is below'), sentence: phrase('When {name} is below {value}') },
];

function describe({ entity, attribute, test, value }: Condition, hass: HomeAssistant): string {
  const state = hass.states[entity];
  const name = state?.attributes.friendly_name ?? entity;
  return t(TESTS.find((each) => each.test === test)?.sentence ?? '', {
    name: attribute ? `${name} (${attribute})` : name,
    value: state && !isThreshold(test) ? hass.formatEntityState(state, value) : value,
  });
}

/** A number starts with an empty threshold, and anything else with the state that it has now. */
function draftFor(entity: string, { states }: HomeAssistant): Condition {
  const state = states[entity]?.state ?? '';
  return asNumber(state) === undefined ? { entity, test: 'is', value: state } : { entity, test: 'above', value: '' };
}

export class When {
  /** What the form holds while that is not yet a condition, or is one that the part has already. */
  private draft?: { condition: Condition; partKey?: string };

  constructor(private readonly session: Session) {}

  private get unfinished(): Condition | undefined {
    return this.draft?.partKey === this.session.part?.key ? this.draft?.condition : undefined;
  }

  /** While a new condition is unfinished, the controls would be those for "always". */
  get isReady(): boolean {
    return !this.unfinished || this.session.condition !== undefined;
  }

  private choose(condition: Condition | undefined): void {
    this.draft = undefined;
    this.session.chooseCondition(condition);
  }

  private isTaken(condition: Condition): boolean {
    const { conditions, condition: chosen } = this.session;
    return !sameCondition(condition, chosen) && conditions.some((other) => sameCondition(other, condition));
  }

  private change(condition: Condition): void {
    const { session } = this;
    const isUsable = condition.entity && condition.value !== '' && !this.isTaken(condition);
    this.draft = isUsable ? undefined : { condition, partKey: session.part?.key };
    if (isUsable && session.condition) session.replaceCondition(condition);
    else session.chooseCondition(isUsable ? condition : session.condition);
  }

  private add(hass: HomeAssistant): void {
    this.choose(undefined);
    this.change(draftFor(this.session.owner?.config.entity ?? '', hass));
  }

  private remove(): void {
    this.draft = undefined;
    if (this.session.condition) this.session.replaceCondition(undefined);
    else this.choose(undefined);
  }

  private form(shown: Condition, hass: HomeAssistant): TemplateResult {
    const { entity, attribute, test, value } = shown;
    const field = (name: string, label: string, selector: object, held: unknown, read: (text: string) => Condition) =>
      formField(hass, { name, label, selector: { ...selector }, value: held, required: name === 'test' }, (chosen) =>
        this.change(read(asText(chosen) ?? '')),
      );
    const withTest = (text: string): Condition => {
      const chosen = TESTS.find((each) => each.test === text)?.test ?? test;
      return isThreshold(chosen) === isThreshold(test)
        ? { ...shown, test: chosen }
        : { entity, test: chosen, value: '' };
    };
    const withEntity = (id: string) => (id ? draftFor(id, hass) : { ...shown, entity: id });
    const withValue = (text: string) => ({ ...shown, value: text });
    const tests = dropdown(TESTS.map((each) => ({ value: each.test, label: t(each.label) })));
    const numbers = Object.entries(hass.states[entity]?.attributes ?? {}).filter(
      ([name, held]) => (typeof held === 'number' || held === null) && name !== 'supported_features',
    );
    return html`<div class="controls">
      <div class="wide">${field('entity', t('Entity'), { entity: {} }, entity, withEntity)}</div>
      ${field('test', t('Condition'), tests, test, withTest)}
      ${
        isThreshold(test)
          ? field('threshold', t('Threshold'), { number: { mode: 'box', step: 'any' } }, asNumber(value), withValue)
          : field('state', t('State'), { state: { entity_id: entity } }, value, withValue)
      }
      ${
        isThreshold(test) && (attribute || numbers.length)
          ? field('attribute', t('Attribute (optional)'), { attribute: { entity_id: entity } }, attribute, (name) => {
              return { ...shown, attribute: name || undefined };
            })
          : nothing
      }
    </div>`;
  }

  private hint(shown: Condition, { states }: HomeAssistant): string {
    if (this.isTaken(shown)) return t('This part already has that condition.');
    if (this.unfinished) return t('Fill in the condition, then choose how the part looks while it holds.');
    return holds(shown, states)
      ? t('This holds now. Choose below how the part looks while it does.')
      : t('This does not hold now, so the preview will not show what you choose below.');
  }

  draw(hass: HomeAssistant): TemplateResult {
    const { conditions, condition: chosen } = this.session;
    const shown = this.unfinished ?? chosen;
    return html`<div class="chips" role="group" aria-label=${t('When the style applies')}>
        ${chip(t('Always'), !shown, () => this.choose(undefined))}
        ${conditions.map((each) => chip(describe(each, hass), sameCondition(each, chosen), () => this.choose(each)))}
        ${chip(t('Add a condition'), undefined, () => this.add(hass))}
      </div>
      ${
        shown
          ? html`<div class="condition">
              ${this.form(shown, hass)}
              <div class="line">
                <p class="hint">${this.hint(shown, hass)}</p>
                ${iconButton('mdi:delete-outline', t('Remove this condition'), true, () => this.remove())}
              </div>
            </div>`
          : nothing
      }`;
  }
}
