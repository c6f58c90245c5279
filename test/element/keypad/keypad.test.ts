import { fixture, html } from '@open-wc/testing-helpers';
import { expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import { startKeypad } from '../../../src/keypad';
import type { Keypad } from '../../../src/keypad/keypad';

startKeypad();

async function keypad(options: unknown, properties: object = {}) {
  const values: string[] = [];
  const element = await fixture<Keypad>(
    html`<ha-selector-keypad
      style="width:400px"
      label="Code"
      .selector=${{ keypad: options }}
      @value-changed=${({ detail }: CustomEvent) => values.push(detail.value)}
    ></ha-selector-keypad>`,
  );
  await Object.assign(element, properties).updateComplete;
  const all = (selector: string) => [...element.shadowRoot!.querySelectorAll<HTMLElement>(selector)];
  const press = async (...indexes: number[]) => {
    for (const index of indexes) all('.key')[index]!.click();
    await element.updateComplete;
  };
  const faces = () =>
    all('.key').map((key) => key.querySelector('ha-icon')?.getAttribute('icon') ?? key.textContent!.trim());
  return { element, values, all, press, faces, shown: () => all('.code-value')[0]?.textContent };
}

it('has the digits, delete and clear by default, and is silent when there is nothing to remove', async () => {
  const { faces, press, values } = await keypad(null);
  expect(faces().join(' ')).toBe('7 8 9 4 5 6 1 2 3 mdi:backspace-outline 0 mdi:close-circle-outline');
  await press(9, 11, 10, 0, 9, 11);
  expect(values).toEqual(['0', '07', '0', '']);
});

it('masks and deletes a long value as one token', async () => {
  const keys = [
    { key: 'Big', value: 250 },
    { key: 'mdi:star' },
    { key: 'Nil', value: 0 },
    { key: 'Oops', value: '__DELETE__' },
  ];
  const { press, values, shown, faces } = await keypad({ keys, mask: '<>' });
  expect(faces()).toEqual(['Big', 'mdi:star', 'Nil', 'Oops']);
  await press(0, 2, 1, 3);
  expect([values, shown()]).toEqual([['250', '2500', '2500mdi:star', '2500'], '<><>']);
});

it('reads options as people type them', async () => {
  const { faces, all } = await keypad({
    keys: [0, 'A', { key: true }],
    show_code: 'false',
    show_label: 'No',
    mask: null,
  });
  expect([faces(), all('.code > *')]).toEqual([['0', 'A', 'On'], []]);
  expect((await keypad({ keys: { key: 0 } })).faces()).toEqual(['0']);
});

it.each([2, 3, '5', 7])('puts %s square keys in a row, and centres a short one', async (columns) => {
  const boxes = (await keypad({ columns, keys: Array(Number(columns) + 1).fill(1) }))
    .all('.key')
    .map((key) => key.getBoundingClientRect());
  const [first, last, alone] = [boxes[0]!, boxes[boxes.length - 2]!, boxes[boxes.length - 1]!];
  expect([last.top, alone.top > first.top]).toEqual([first.top, true]);
  expect(first.width).toBeCloseTo(first.height, 0);
  expect(alone.left).toBeCloseTo((first.left + last.left) / 2, 0);
});

it('shows a preset value, and follows a reset', async () => {
  const { element, press, values, shown } = await keypad({ keys: [10, 1, '__DELETE__'], mask: '*' }, { value: 1011 });
  expect(shown()).toBe('***');
  await press(2, 2);
  expect(values).toEqual(['101', '10']);
  await Object.assign(element, { value: undefined }).updateComplete;
  expect(shown()).toBe('');
});

it('takes a physical keyboard while it has the focus, unless it is disabled', async () => {
  const { element, values, press } = await keypad({ keys: [1, { key: 'B', value: 'bee' }] });
  await userEvent.keyboard('1');
  element.focus();
  await userEvent.keyboard('1bx{Backspace}{Delete}');
  expect(values).toEqual(['1', '1bee', '1', '']);
  await Object.assign(element, { disabled: true }).updateComplete;
  await userEvent.keyboard('1');
  await press(0);
  expect(values).toHaveLength(4);
});

it('says so when it is required and empty', async () => {
  const { element, press, all } = await keypad({}, { required: true });
  expect(element.reportValidity()).toBe(false);
  await element.updateComplete;
  expect(all('[role=alert]')[0]?.textContent).toBe('Required');
  await press(0);
  expect([element.reportValidity(), all('[role=alert]')]).toEqual([true, []]);
});

it.each([
  ['font-family', 'monospace', '.key', 'font-family'],
  ['text-color', 'rgb(1, 2, 3)', '.key', 'color'],
  ['code-font-size', '11px', '.code-value', 'font-size'],
  ['code-font-weight', '100', '.code-value', 'font-weight'],
  ['code-color', 'rgb(1, 2, 3)', '.code-value', 'color'],
  ['code-label-font-size', '11px', '.code-label', 'font-size'],
  ['code-label-font-weight', '100', '.code-label', 'font-weight'],
  ['code-label-color', 'rgb(1, 2, 3)', '.code-label', 'color'],
  ['keypad-max-width', '200px', '.keypad', 'width'],
  ['key-font-size', '11px', '.key', 'font-size'],
  ['key-font-weight', '100', '.key', 'font-weight'],
  ['key-color', 'rgb(1, 2, 3)', '.key', 'color'],
  ['key-padding', '3px', '.key', 'padding'],
])('takes --hakp-%s', async (variable, value, selector, property) => {
  const { element, all } = await keypad({});
  element.style.setProperty(`--hakp-${variable}`, value);
  expect(getComputedStyle(all(selector)[0]!).getPropertyValue(property)).toBe(value);
});
