// The JSON schema, made from the tables of options. It fits any YAML file, and checks Bobbin's cards wherever they stand.
import { descriptionOf, TABLES } from '../reference/tables';
import { CUSTOM_FIELDS } from '../../src/button/config/options/parts';
import { STYLED_PARTS, STYLES } from '../../src/button/config/options/styles';
import { LEFT_OUT, SPARK_TYPES } from '../../src/forge/sparks/types';
import { keysOf, type Kind, type Option, type OptionTable } from '../../src/input/option-table';
import { shapeOf, STAND_IN, type Schema } from './shapes';
import { slipsOf } from './slips';

/** The table of each type of card. */
export const CARD_TABLES = {
  'custom:button-card': 'button',
  'custom:popup-card': 'popup_card',
  'custom:uix-forge': 'forge_card',
};

/** The tables that people type most, as the patterns for slips are long. */
const TABLES_WITH_SLIPS = ['button', 'button.state', 'action', 'popup_card', 'keypad', 'forge'];
/** card-mod's oldest key, and no slip for `styles`. */
const NO_SLIPS = ['style'];

const SPARKS = Object.keys(SPARK_TYPES);
const TABLE_NAMES = new Map([...TABLES].map(([name, table]) => [table, name]));

const ref = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const oneOrMany = (schema: Schema): Schema => ({ allOf: [schema], items: schema });
const unlessStandIn = (shape: Schema): Schema => ({ if: ref('stand_in'), else: shape });
/** An editor suggests these values, and takes any other. */
const offering = (values?: readonly unknown[]): Schema => (values ? { anyOf: [{ enum: values }, {}] } : {});
const ifOfType = (type: string, then: Schema): Schema => ({
  if: { type: 'object', required: ['type'], properties: { type: { const: type } } },
  then,
});

/** Links lead to pages of the manual, which an editor cannot open. */
const withoutLinks = (markdown = '') => markdown.replace(/\[([^[\]]+)\]\([^)]+\)/g, '$1');

class Definitions {
  readonly all: Record<string, Schema> = { stand_in: STAND_IN };
  private readonly shapeNames = new Map<string, string>();

  /** Many options have the same shape, which is written once. */
  private shape(kind: Kind): Schema {
    const shape = shapeOf(kind) ?? {};
    const key = JSON.stringify(shape);
    const name = this.shapeNames.get(key) ?? `shape_${this.shapeNames.size + 1}`;
    this.shapeNames.set(key, name);
    this.all[name] = unlessStandIn(shape);
    return ref(name);
  }

  private inside(kind: Kind): Schema | undefined {
    if (kind.fields) return oneOrMany(this.table(TABLE_NAMES.get(kind.fields)));
    if (kind === CUSTOM_FIELDS) return { additionalProperties: this.table('button.custom_field') };
    if (kind === STYLES) return ref('styles');
    return kind.name === 'list of sparks' ? oneOrMany(ref('any_spark')) : undefined;
  }

  private option({ kind, default: byDefault }: Option, description: string): Schema {
    return {
      markdownDescription: description,
      default: typeof byDefault === 'object' || byDefault === '' ? undefined : byDefault,
      ...offering(kind.choices ?? (kind.name === 'true or false' ? [true, false] : undefined)),
      allOf: [this.shape(kind), this.inside(kind)].filter(Boolean),
    };
  }

  private properties(table: OptionTable): Schema {
    const entries = Object.entries(table).flatMap(([name, option]) => {
      const schema = this.option(option, withoutLinks(descriptionOf(table, name)));
      const old = { ...schema, markdownDescription: `An older name for \`${name}\`.`, doNotSuggest: true };
      return [[name, schema], ...(option.oldNames ?? []).map((oldName) => [oldName, old])];
    });
    return Object.fromEntries(entries);
  }

  table(name = ''): Schema {
    const table = TABLES.get(name);
    if (!table) throw new Error(`The code has no table "${name}".`);
    this.all[name] ??= {
      properties: this.properties(table),
      patternProperties: TABLES_WITH_SLIPS.includes(name) ? slipsOf(keysOf(table), NO_SLIPS) : undefined,
    };
    return ref(name);
  }
}

function stylesSchema(): Schema {
  const list = unlessStandIn({ type: ['array', 'object', 'string'] });
  const parts = Object.fromEntries(STYLED_PARTS.map((part) => [part, list]));
  return { properties: { ...parts, custom_fields: { additionalProperties: list } } };
}

function sparkSchema(definitions: Definitions): Schema {
  const known = {
    if: { enum: LEFT_OUT },
    then: { deprecationMessage: 'Bobbin does not have this spark. The card works without it.' },
    else: { enum: SPARKS },
  };
  return {
    properties: { type: { ...offering(SPARKS), ...unlessStandIn(known) } },
    allOf: [definitions.table('spark'), ...SPARKS.map((type) => ifOfType(type, definitions.table(`spark.${type}`)))],
  };
}

function anywhereSchema(definitions: Definitions): Schema {
  const knownKeys = {
    type: offering(Object.keys(CARD_TABLES)),
    selector: { properties: { keypad: definitions.table('keypad') } },
    button_card_templates: ref('templates'),
    uix_foundries: ref('foundries'),
  };
  const cards = Object.entries(CARD_TABLES).map(([type, table]) => ifOfType(type, definitions.table(table)));
  // Other people's cards hold cards under any key, so every value is searched. The known keys are not offered in each.
  const quietKeys = Object.entries(knownKeys).map(([key, schema]) => [
    key,
    { allOf: [schema], doNotSuggest: key !== 'type' },
  ]);
  return {
    allOf: [...cards, { properties: Object.fromEntries(quietKeys) }],
    additionalProperties: ref('anywhere'),
    // VS Code follows a bare `items` when it suggests values, and would never come to an end.
    if: { type: 'array' },
    then: { items: ref('anywhere') },
  };
}

export function bobbinSchema(): Schema {
  const definitions = new Definitions();
  const named = (table: string) => ({ additionalProperties: { allOf: [definitions.table(table)] } });
  const others = {
    anywhere: anywhereSchema(definitions),
    templates: named('button'),
    foundries: named('forge_card'),
    styles: stylesSchema(),
    any_spark: sparkSchema(definitions),
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Bobbin',
    allOf: [ref('anywhere')],
    definitions: { ...others, ...definitions.all },
  };
}
