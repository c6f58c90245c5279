// Shorthands for building generators.
import fc, { type Arbitrary } from 'fast-check';
import type { PlainMap } from '../../../src/input/values';

export const oneOf = <const Values extends unknown[]>(...values: Values): Arbitrary<Values[number]> =>
  fc.constantFrom(...values);

/** Each generator with its weight. */
export const weighted = <Value>(...choices: [number, Arbitrary<Value>][]): Arbitrary<Value> =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

export const listOf = <Value>(item: Arbitrary<Value>, minLength: number, maxLength: number): Arbitrary<Value[]> =>
  fc.array(item, { minLength, maxLength, size: 'max' });

/** Each key with the percentage of maps that have it. */
export type Keys = Record<string, [number, Arbitrary<unknown>]>;

export function mapOf(keys: Keys): Arbitrary<PlainMap> {
  const fields = Object.entries(keys).map(([key, [percent, value]]) => [
    key,
    weighted([100 - percent, fc.constant(undefined)], [percent, value]),
  ]);
  return fc
    .record(Object.fromEntries(fields))
    .map((map) => Object.fromEntries(Object.entries(map).filter(([, value]) => value !== undefined)));
}

export const always = (value: unknown): Keys[string] => [100, fc.constant(value)];

export const merged = (...maps: Arbitrary<PlainMap>[]): Arbitrary<PlainMap> =>
  fc.tuple(...maps).map((parts) => Object.assign({}, ...parts));

/** A text with a generated piece in each gap. */
export const text = (literals: TemplateStringsArray, ...gaps: Arbitrary<unknown>[]): Arbitrary<string> =>
  fc.tuple(...gaps).map((pieces) => String.raw({ raw: literals }, ...pieces));
