import { expect, test } from 'vitest';
import { blankFor } from '../../../src/button/view/dom/blanks';

const style = 'color:red;';

test('parts share an element to copy only if their tag, id, classes and style are all the same', () => {
  const part = { tag: 'div', id: 'name', classes: 'ellipsis', style };
  const others = [{ tag: 'p' }, { id: 'label' }, { classes: undefined }, { style: undefined }];
  expect(others.map((other) => blankFor({ ...part, ...other }).element.outerHTML)).toEqual([
    '<p id="name" class="ellipsis" style="color:red;"></p>',
    '<div id="label" class="ellipsis" style="color:red;"></div>',
    '<div id="name" style="color:red;"></div>',
    '<div id="name" class="ellipsis"></div>',
  ]);
  expect(blankFor({ ...part })).toBe(blankFor(part));
});

test('fields with ever-new names cannot fill the memory', () => {
  const first = blankFor({ tag: 'div', id: 'field', style });
  for (let count = 0; count < 100; count++) blankFor({ tag: 'div', id: `field-${count}`, style });
  expect(blankFor({ tag: 'div', id: 'field', style })).not.toBe(first);
});
