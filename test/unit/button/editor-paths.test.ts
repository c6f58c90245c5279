import fc from 'fast-check';
import { expect, test } from 'vitest';
import { valueAt, withValue } from '../../../src/button/editor/paths';

test('an edit changes its own place, and keeps all else and its order', () => {
  const key = fc.constantFrom('a', 'b', 'c', '__proto__');
  fc.assert(
    fc.property(fc.dictionary(key, fc.jsonValue()), key, key, (config, first, second) => {
      const before = JSON.stringify(config);
      const edited = withValue(config, [first, second], 'new') as object;
      expect(valueAt(edited, [first, second])).toBe('new');
      const others = (map: object) => Object.entries(map).filter(([name]) => name !== first);
      expect(others(edited)).toEqual(others(config));
      expect(JSON.stringify(config)).toBe(before);
    }),
    { seed: 1 },
  );
});

test('removing a value takes along what it leaves empty, and nothing else', () => {
  const config = { type: 'x', other: {}, styles: { card: [{ color: 'red' }] } };
  expect(withValue(config, ['styles', 'card', 0, 'color'], undefined)).toEqual({ type: 'x', other: {} });
});

test('a style that is added to CSS text keeps that text', () =>
  expect(withValue({ card: 'top: 0' }, ['card', 1, 'left'], '0')).toEqual({ card: ['top: 0', { left: '0' }] }));
