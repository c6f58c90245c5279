import { expect, test, vi } from 'vitest';
import { BoundedMap } from '../../src/bounded-map';

test('a full map forgets its oldest entry', () => {
  const map = new BoundedMap<string, number>(2).set('a', 1).set('b', 2).set('c', 3);
  expect([...map.keys()]).toEqual(['b', 'c']);
});

test('a value is made once, even if it is null', () => {
  const map = new BoundedMap<string, null>(2);
  const make = vi.fn(() => null);
  map.remember('a', make);
  map.remember('a', make);
  expect(make).toHaveBeenCalledTimes(1);
});
