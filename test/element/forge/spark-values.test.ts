import { describe, expect, it } from 'vitest';
import { mergeData } from '../../../src/forge/sparks/parts/merge-data';
import { withFormValues } from '../../../src/ha/sparks/actions';
import { tileColour } from '../../../src/ha/sparks/colours';
import { formDefaults } from '../../../src/ha/sparks/form';

describe("a form's values", () => {
  const values = { a: 'typed' };

  it("win over an action's data, under either of its names", () => {
    expect(withFormValues({ service_data: { a: 1, b: 2 } }, values).data).toEqual({ a: 'typed', b: 2 });
  });

  it.each([
    ['event', { b: 2 }, { a: 'typed', b: 2 }],
    ['javascript', { code: 'x', variables: { b: 2 } }, { code: 'x', variables: { a: 'typed', b: 2 } }],
    ['toast', { b: 2 }, { b: 2 }],
  ])('reach the action %s where it looks for them', (action, data, filled) => {
    expect(withFormValues({ uix: { action, data } }, values).uix).toEqual({ action, data: filled });
  });

  it('begin as the defaults, nested as the form nests them', () => {
    const inner = (name: string) => [{ name, default: 1 }];
    const schema = [
      { schema: inner('a') },
      { name: 'g', schema: inner('b') },
      { name: 'f', flatten: true, schema: inner('c') },
    ];
    expect(formDefaults(schema)).toEqual({ a: 1, g: { b: 1 }, c: 1 });
  });
});

it("an event's data merges maps, and replaces lists", () => {
  expect(mergeData({ a: { b: 1 }, list: [1, 2] }, { a: { c: 2 }, list: [3] })).toEqual({
    a: { b: 1, c: 2 },
    list: [3],
  });
});

it.each([
  [[255, 0, 0], 'rgb(255,0,0)'],
  [[255, 255, 255], 'rgb(225,225,225)'],
  [[255, 204, 204], 'rgb(255,153,153)'],
  [[0, 0, 0], 'rgb(0,0,0)'],
])('a light of %j has a tile icon in %s', (rgb_color, colour) => {
  const light = { entity_id: 'light.a', state: 'on', attributes: { rgb_color } };
  expect(tileColour(light as any, undefined)).toBe(colour);
});
