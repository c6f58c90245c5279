import { beforeEach, expect, test, vi } from 'vitest';
import { currentProblems, onInspect, report, type Problem } from '../../src/problems';
import { nearest } from '../../src/problems/nearest';

const problem = (what: string): Problem => ({ kind: 'config', where: 'Card', what, mend: 'Mend it.' });
const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
beforeEach(() => void warn.mockClear());

test('a repeated fault is logged once, and listed until its last holder withdraws it', () => {
  const [first, second] = [report(problem('Broken.')), report(problem('Broken.'))];
  expect(warn.mock.calls).toEqual([['Bobbin: Card: Broken. Mend it.']]);
  first();
  first();
  expect(currentProblems()).toEqual([problem('Broken.')]);
  second();
  expect(currentProblems()).toEqual([]);
});

test('a fault whose text keeps changing does not pile up', () => {
  const withdrawals = Array.from({ length: 2000 }, (_, index) => report(problem(`Fault ${index}.`), { quiet: true }));
  expect(currentProblems()).toHaveLength(500);
  expect(warn).not.toHaveBeenCalled();
  withdrawals.forEach((withdraw) => withdraw());
});

test('a check that throws does not hide what the others find', () => {
  const stops = [onInspect(() => JSON.parse('{')), onInspect(() => [problem('Found.')])];
  expect(currentProblems().map(({ kind }) => kind)).toEqual(['hook', 'config']);
  stops.forEach((stop) => stop());
});

test.each([
  ['show_naem', 'show_name'],
  ['Show-Name', 'show_name'],
  ['colour', 'color'],
  ['icno', 'icon'],
  ['background', undefined],
])('the nearest name to %s is %s', (typed, expected) => {
  expect(nearest(typed, ['show_state', 'show_name', 'color', 'icon', 'name'])).toBe(expected);
});
