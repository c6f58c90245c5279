import { html, nothing, render } from 'lit';
import { sendAction } from '../../../ha/core/actions';
import { fire, listen } from '../../../ha/core/events';
import type { HomeAssistant } from '../../../ha/core/types';
import { FORM_CHANGED, withFormValues } from '../../../ha/sparks/actions';
import { DENSITIES, densityStyles, FIELD_GAP_CSS, formDefaults, isFilledIn, makeForm } from '../../../ha/sparks/form';
import { FORM_CSS } from '../../../ha/sparks/sheets';
import { MARKDOWN_TEXT } from '../../../ha/sparks/targets';
import { shadowOf } from '../../../ha/styling/late-roots';
import { choice, flag, icon, listOf } from '../../../input/kinds';
import type { ConfigOf, Kind, OptionTable } from '../../../input/option-table';
import { own, type PlainMap } from '../../../input/values';
import { keepInputFromCard } from '../parts/input';
import { anyMap, anyText, buttonAppearance, fields, variant } from '../parts/kinds';
import { insertSibling, markedElement, setStyles, slottedIcon, styleElement } from '../parts/own-elements';
import { sparkType, type Place, type Spark, type SparkContext } from '../spark';

const BUTTON_OPTIONS = {
  action: { kind: anyMap },
  text: { kind: anyText },
  icon: { kind: icon },
  icon_position: { kind: choice(['start', 'end']), default: 'start' },
  variant: { kind: variant },
  appearance: { kind: buttonAppearance },
  /** For the button that submits. */
  clear: { kind: flag, default: true },
} satisfies OptionTable;

type Button = ConfigOf<typeof BUTTON_OPTIONS>;

const buttonFields = fields(BUTTON_OPTIONS);

/** `true` asks for the button as it comes. */
const formButton: Kind<Button> = {
  ...buttonFields,
  read: (written, complain) =>
    written === false ? undefined : buttonFields.read(written === true ? {} : written, complain),
};

const OPTIONS = {
  schema: { kind: listOf(anyMap), default: [] },
  density: { kind: choice(DENSITIES), default: 'spacious' },
  submit: { kind: formButton },
  clear: { kind: formButton },
} satisfies OptionTable;

type Config = ConfigOf<typeof OPTIONS>;

const SUBMIT = { text: 'Submit', variant: 'brand', appearance: 'accent' };
const CLEAR = { text: 'Clear', variant: 'neutral', appearance: 'filled' };

function drawButton(button: Button | undefined, defaults: typeof SUBMIT, press: (button: Button) => void): unknown {
  if (!button) return nothing;
  const { text, variant: tone, appearance } = { ...defaults, ...button };
  return html`<ha-button variant=${tone} appearance=${appearance} @click=${() => press(button)}>
    ${slottedIcon(button.icon_position, button.icon)}<span>${text}</span>
  </ha-button>`;
}

/** A field that the user has not changed follows its default, and one that has left the form loses its value. */
function carriedOver(values: PlainMap, lastDefaults: PlainMap, defaults: PlainMap): PlainMap {
  const entries = Object.entries(defaults).map(([name, byDefault]) => {
    const value = own(values, name);
    return [name, JSON.stringify(value) === JSON.stringify(own(lastDefaults, name)) ? byDefault : value];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

class Form implements Spark<Config> {
  private readonly wrapper: HTMLElement;
  private readonly form = makeForm();
  private readonly gapSheet = styleElement(FIELD_GAP_CSS);
  private defaults: PlainMap = {};

  constructor(private readonly context: SparkContext) {
    this.wrapper = markedElement('div', 'data-uix-forge-form-id', context.id);
    this.wrapper.className = 'uix-forge-form';
    this.wrapper.append(styleElement(FORM_CSS.cssText), this.form);
    keepInputFromCard(this.wrapper);
    listen(this.form, 'value-changed', (event) => {
      event.stopPropagation();
      this.publish(this.form.data);
    });
  }

  reads(hass: HomeAssistant): unknown {
    return hass;
  }

  show(config: Config, place: Place): void {
    const { form, gapSheet, wrapper } = this;
    const { edits } = place;
    form.hass = this.context.host.hass;
    if (form.schema !== config.schema) this.takeSchema(config.schema);
    setStyles(form, densityStyles(config.density));
    render(config.submit || config.clear ? this.buttons(config) : nothing, wrapper);
    insertSibling(wrapper, place);
    const root = shadowOf(form, this.context.refresh);
    if (root) edits.insert(gapSheet, root, () => root.prepend(gapSheet));
    edits.hold(wrapper, 'values', () => {
      this.publish(form.data);
      return () => this.publish(null);
    });
  }

  private takeSchema(schema: PlainMap[]): void {
    const defaults = formDefaults(schema);
    this.form.schema = schema;
    this.setValues(carriedOver(this.form.data, this.defaults, defaults));
    this.defaults = defaults;
  }

  private buttons({ clear, submit }: Config): unknown {
    return html`<div class="uix-forge-form-actions">
      ${drawButton(clear, CLEAR, this.clear)}${drawButton(submit, SUBMIT, this.submit)}
    </div>`;
  }

  private readonly submit = ({ action, clear }: Button) => {
    if (!isFilledIn(this.form) || !action) return;
    this.run(action);
    if (clear) this.setValues({});
  };

  private readonly clear = ({ action }: Button) => {
    if (action) this.run(action);
    this.setValues({});
  };

  private run(action: PlainMap): void {
    sendAction(this.wrapper, undefined, withFormValues(action, this.form.data), false);
  }

  private setValues(values: PlainMap): void {
    this.form.data = values;
    this.publish(values);
  }

  /** For what holds the card, such as a popover whose own buttons send the values. */
  private publish(data: PlainMap | null): void {
    fire(this.wrapper, FORM_CHANGED, { id: this.context.id, data });
  }
}

/** Adds a form, whose buttons hand its values to an action. */
export const form = sparkType({
  isSibling: true,
  defaultPaths: { markdown: MARKDOWN_TEXT },
  options: OPTIONS,
  create: (context) => new Form(context),
});
