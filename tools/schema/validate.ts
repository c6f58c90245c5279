// Holds a config to the schema, as an editor does.
import { Ajv, type SchemaValidateFunction } from 'ajv';
import { bobbinSchema } from './schema';

export interface Finding {
  /** Such as `/views/0/cards/2/layout`. */
  path: string;
  value: unknown;
  why: string;
}

const warnings: Finding[] = [];

const warn: SchemaValidateFunction = (why: string, value: unknown, _parentSchema, place) => {
  warnings.push({ path: place?.instancePath ?? '', value, why });
  return true;
};

const ajv = new Ajv({ allErrors: true, verbose: true, strictTypes: false, allowMatchingProperties: true });
// These are VS Code's own keywords. Other validators ignore them.
ajv.addVocabulary(['markdownDescription', 'doNotSuggest', 'errorMessage', 'patternErrorMessage']);
ajv.addKeyword({ keyword: 'deprecationMessage', validate: warn });
const validate = ajv.compile(bobbinSchema());

/** What is refused makes the config invalid. What is doubted works, but is probably a slip. */
export function findingsIn(config: unknown): { refused: Finding[]; doubted: Finding[] } {
  validate(config);
  const refused = (validate.errors ?? [])
    .filter(({ keyword }) => keyword !== 'if')
    .map(({ instancePath, data, message, parentSchema }) => ({
      path: instancePath,
      value: data,
      why: parentSchema?.errorMessage ?? `It ${message}.`,
    }));
  return { refused, doubted: warnings.splice(0) };
}
