import { describe, expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { STARTERS } from '../../../src/editing/looks/copying';
import { exportTemplate, planImport, readTemplates } from '../../../src/editing/templates/model/yaml-text';

// The messages ask the page for its language.
vi.stubGlobal('document', { querySelector: () => null });

describe('an export', () => {
  test.each(Object.keys(STARTERS))('of %s is imported as it was', (name) => {
    expect(readTemplates(exportTemplate(name, STARTERS))).toEqual({ [name]: STARTERS[name] });
  });

  test("brings what the template needs, and means the same to Home Assistant's older YAML", () => {
    const needed = { a: { template: 'b', state: [{ value: 'on' }], aspect_ratio: '1:1' }, b: { name: '010' } };
    const text = exportTemplate('a', { ...needed, unrelated: {} });
    expect(parse(text, { version: '1.1' })).toEqual({ button_card_templates: needed });
  });
});

describe('an import', () => {
  const lamp = { lamp: { name: 'A' } };

  test.each([
    ['a whole dashboard', 'button_card_templates:\n  lamp:\n    name: A\nviews: []', lamp],
    ['templates without their heading', '  lamp:\r\n    name: A\r\n', lamp],
    ["a forum's post", '```yaml\nlamp:\n\u00a0\u00a0name:\u00a0A\n```\n', lamp],
    ['a template that is named like an option', 'label:\n  name: A', { label: { name: 'A' } }],
    ['a template without its name', 'styles:\n  card: []', { imported: { styles: { card: [] } } }],
    ['a button', 'type: custom:button-card\nname: A', { imported: { name: 'A' } }],
    ['a button from a list of cards', '- type: custom:button-card\n  name: A', { imported: { name: 'A' } }],
  ])('takes %s', (_case, text, templates) => {
    expect(readTemplates(text)).toEqual(templates);
  });

  test.each([
    ['', 'There is no template'],
    ['Hello', 'There is no template'],
    ['views: []', 'There is no template'],
    ['type: tile', 'of the type tile'],
    ['lamp:\n\tname: A', 'in line 2'],
    ['button_card_templates: !include a.yaml', 'not valid YAML'],
    ['button_card_templates:\n  lamp:\n  name: A', '"name" is not a template'],
    ['lamp:\nname: A', '"lamp" has nothing under it'],
  ])('refuses %j', (text, message) => {
    expect(() => readTemplates(text)).toThrow(message);
  });

  test('replaces nothing: a template that differs gets a new name, and so does one that builds on it', () => {
    const present = { base: { color: 'red' }, lamp: { template: 'base' }, same: {} };
    const incoming = { ...present, base: { color: 'blue' }, gone: { template: 'absent' } };
    expect(planImport(incoming, present, (name) => name === 'gone')).toEqual({
      added: { base_2: { color: 'blue' }, lamp_2: { template: 'base_2' }, gone_2: { template: 'absent' } },
      renamed: new Map(['base', 'lamp', 'gone'].map((name) => [name, `${name}_2`])),
      missing: ['absent'],
    });
  });
});
