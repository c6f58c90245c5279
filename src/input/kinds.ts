// The kinds of value that many options share. A kind that only one feature has lives with that feature.
import { asMilliseconds, durationSpellings } from './duration';
import type { ConfigOf, Kind, OptionTable } from './option-table';
import { readTable } from './read-table';
import { suggest } from './suggest';
import { asBoolean, asList, asNumber, asText, isMap, type PlainMap } from './values';

/** A reader that tells the user to write what is `wanted` when `convert` gives nothing. */
function expecting<Value>(wanted: string, convert: (written: unknown) => Value | undefined): Kind<Value>['read'] {
  return (written, complain) => {
    const value = convert(written);
    if (value === undefined) complain('Its value cannot be read.', `Write ${wanted}.`);
    return value;
  };
}

const readText = expecting('text', asText);

/** An id or a name, without the spaces around it. */
export const text: Kind<string> = {
  name: 'text',
  selector: { text: {} },
  read: (written, complain) => readText(written, complain)?.trim() || undefined,
};

export const icon: Kind<string> = { ...text, name: 'icon', selector: { icon: {} } };

/** Home Assistant reads a template's `21,5` as two numbers, and an event delivers those as a list. */
export function asLabel(written: unknown): string | undefined {
  const isSplitNumber =
    Array.isArray(written) && written.length > 1 && written.every((item) => typeof item === 'number');
  return isSplitNumber ? written.join(',') : asText(written);
}

const readLabel = expecting('text', asLabel);

/** Text to show. YAML turns a bare On, Off, Yes or No into a boolean, so `words` is a guess at what was typed. */
export function labelGuessing(words: { true: string; false: string }): Kind<string> {
  return {
    ...text,
    read(written, complain) {
      if (typeof written !== 'boolean') return readLabel(written, complain);
      complain(`YAML read this word as ${written}.`, 'Put it in quotes.');
      return written ? words.true : words.false;
    },
  };
}

export const label = labelGuessing({ true: 'On', false: 'Off' });

export const buttonLabel = labelGuessing({ true: 'Yes', false: 'No' });

export const flag: Kind<boolean> = {
  name: 'true or false',
  selector: { boolean: {} },
  read: expecting('true or false', asBoolean),
};

export const number: Kind<number> = {
  name: 'number',
  selector: { number: { mode: 'box' } },
  read: expecting('a number', asNumber),
};

/** The same kind, where `false` means "none". YAML makes that of `off` and `no` too. */
export function orOff<Value>(kind: Kind<Value>): Kind<Value> {
  return { ...kind, read: (written, complain) => (written === false ? undefined : kind.read(written, complain)) };
}

/** In milliseconds. */
export const duration: Kind<number> = orOff({
  name: 'duration',
  selector: { number: { mode: 'box', min: 0, unit_of_measurement: 'ms' } },
  read: expecting(durationSpellings('milliseconds'), asMilliseconds),
});

/** One of a few lower-case words, in any case. */
export function choice<const Word extends string>(choices: readonly Word[]): Kind<Word> {
  return {
    name: 'choice',
    choices,
    selector: { select: { options: choices, mode: 'dropdown' } },
    read(written, complain) {
      const word = text.read(written, complain)?.toLowerCase();
      if (word === undefined) return undefined;
      const chosen = choices.find((candidate) => candidate === word);
      if (!chosen) complain(`"${word}" is not known.`, suggest(word, choices, `Use one of: ${choices.join(', ')}.`));
      return chosen;
    },
  };
}

/** One item stands for a list of one. Items that cannot be read are left out. */
export function listOf<Item>(kind: Kind<Item>): Kind<Item[]> {
  return {
    name: `list of ${kind.name}`,
    selector: { object: {} },
    fields: kind.fields,
    read: (written, complain) =>
      asList(written)
        .map((item) => kind.read(item, complain))
        .filter((item) => item !== undefined),
  };
}

/** A map with options of its own. Any other value is short for a map that has only `mainOption`. */
export function mapOf<Table extends OptionTable>(fields: Table, mainOption: keyof Table): Kind<ConfigOf<Table>> {
  return {
    name: 'map',
    selector: { object: {} },
    fields,
    read: (written, complain) => readTable(fields, isMap(written) ? written : { [mainOption]: written }, complain),
  };
}

/** What a script may give in place of a call. It is handed the values of the popup's form, if there is one. */
export type Callback = (values: PlainMap | undefined) => unknown;

/** Calls to start, in order. What is wrong inside a call is found when it runs. */
export type Action = (PlainMap | Callback)[];

const isCallback = (written: unknown): written is Callback => typeof written === 'function';

export const action: Kind<Action> = {
  name: 'action',
  selector: { object: {} },
  read: (written) => asList(written).map((call) => (isMap(call) || isCallback(call) ? call : { service: call })),
};
