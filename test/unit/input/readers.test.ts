import { describe, expect, test, vi } from 'vitest';
import { selfContained, splitDeclarations } from '../../../src/input/declarations';
import { asMilliseconds } from '../../../src/input/duration';
import { duration } from '../../../src/input/kinds';
import { asRatio } from '../../../src/input/ratio';
import { asStyleList } from '../../../src/input/style-list';

describe('durations', () => {
  test.each<[unknown, number]>([
    [250, 250],
    [' 250 ', 250],
    ['1,000', 1000],
    [-1, -1],
    ['5s', 5000],
    ['1.5 s', 1500],
    ['1,5 s', 1500],
    ['1m 30s', 90_000],
    ['2 Minutes', 120_000],
    ['00:00:02', 2000],
    ['0:00:01.250', 1250],
    ['01:30', 5_400_000],
    [{ days: 1, hours: 1, minutes: '1', seconds: 1.5, milliseconds: 1 }, 90_061_501],
    ['100 days', 2 ** 31 - 1],
  ])('%j is %i ms', (written, length) => expect(asMilliseconds(written)).toBe(length));

  test('only a bare number depends on the option', () =>
    expect([5, '5', '5 ms', '00:00:05'].map((written) => asMilliseconds(written, 'seconds'))).toEqual([
      5000, 5000, 5, 5000,
    ]));

  test.each<unknown>(['soon', '5 sek', '{{ 5 }}', '1:2:3:4', true, [[5]], {}, { secnods: 5 }, { seconds: 'five' }])(
    '%j cannot be read',
    (written) => expect(asMilliseconds(written)).toBeUndefined(),
  );

  test('the options of popups and services take them all, and an unquoted off as none', () => {
    const complain = vi.fn();
    const lengths = ['00:00:02', { seconds: 3 }, false].map((written) => duration.read(written, complain));
    expect(lengths).toEqual([2000, 3000, undefined]);
    expect(complain).not.toHaveBeenCalled();
  });
});

describe('ratios', () => {
  test.each<[unknown, number, number]>([
    ['16:9', 16, 9],
    [' 4 / 3 ', 4, 3],
    ['2x1', 2, 1],
    ['50%', 100, 50],
    [1.5, 1.5, 1],
    [61, 1, 1],
    [969, 16, 9],
    ['61', 61, 1],
    [100, 100, 1],
    [75, 75, 1],
    [125, 125, 1],
  ])('%j is %d to %d', (written, width, height) => expect(asRatio(written)).toEqual({ width, height }));

  test.each(['wide', '1:0', -1, true, '1.2.3:4'])('%j cannot be read', (written) =>
    expect(asRatio(written)).toBeUndefined(),
  );
});

describe('style lists', () => {
  test.each<unknown[]>([
    [[{ color: 'red' }, { top: '0' }]],
    [{ color: 'red', top: '0' }],
    [['color:red', 'top: 0;']],
    ['color: red; top: 0'],
    [[[{ color: 'red' }], null, { 'top:0': null }]],
  ])('%j is read', (written) => {
    const complain = vi.fn();
    expect(Object.assign({}, ...asStyleList(written, complain))).toEqual({ color: 'red', top: '0' });
    expect(complain).not.toHaveBeenCalled();
  });

  test('a semicolon in an address, a string or brackets ends nothing', () =>
    expect(splitDeclarations(`a: url(data:x;it's); b: ";"; c: f(;) /* ; */`)).toEqual([
      ['a', "url(data:x;it's)"],
      ['b', '";"'],
      ['c', 'f(;) /* ; */'],
    ]));

  test.each([
    ['calc(1px * (2 + 3))', 'calc(1px * (2 + 3))'],
    ['"a" "b"', '"a" "b"'],
    ['var(--a, rgb(1, 2, 3', 'var(--a, rgb(1, 2, 3))'],
    ['url("a.png', 'url("a.png")'],
    ['url(a.png', 'url(a.png)'],
    ['red /* later', 'red /* later*/'],
    ['"two\nlines"', undefined],
    ['red }', undefined],
    ['red \\', undefined],
  ])('%j stands alone as %j', (value, closed) => expect(selfContained(value)).toBe(closed));
});
