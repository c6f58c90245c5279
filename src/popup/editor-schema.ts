import { asList, isMap, type PlainMap } from '../input/values';
import { APPEARANCES, VARIANTS } from './config';
import { STANDARD_STYLES } from './looks';

const field = (name: string, kind: string, options: object = {}) => ({ name, selector: { [kind]: options } });
const text = (name: string) => field(name, 'text');
const flag = (name: string) => field(name, 'boolean');
const action = (name: string) => field(name, 'object');
const choice = (name: string, options: string[], more?: object) =>
  field(name, 'select', { options, mode: 'dropdown', ...more });
const group = (title: string, schema: unknown[]) => ({ name: '', type: 'expandable', title, schema });

const button = (name: string) => [
  text(name),
  choice(`${name}_variant`, VARIANTS),
  choice(`${name}_appearance`, APPEARANCES),
  flag(`${name}_close`),
  action(`${name}_action`),
];

/** Shown as switched on, and written only when switched off. */
export const ON_BY_DEFAULT = { dismissable: true, icon_close: true, left_button_close: true, right_button_close: true };

export function labelOf({ name }: { name: string }): string {
  return name.replace(/_/g, ' ').replace(/^.|\bid$/g, (part) => part.toUpperCase());
}

export function schemaFor(config: PlainMap): unknown[] {
  const own = asList(config.popup_styles).flatMap((entry) => (isMap(entry) && entry.style ? String(entry.style) : []));
  const styles = [...new Set([...STANDARD_STYLES, ...own])].filter((name) => name !== 'all' && name !== 'card');
  const pickStyles = (name: string, multiple?: boolean, extra: string[] = []) =>
    choice(name, [...extra, ...styles], { custom_value: true, multiple });
  // Old spellings are offered only to those who have them.
  const ifSet = (old: { name: string }) => (config[old.name] ? [old] : []);
  const multiline = (name: string) => field(name, 'text', { multiline: true });
  const styleFields = [
    pickStyles('style', false, ['all', 'card']),
    pickStyles('include_styles', true),
    multiline('styles'),
  ];
  return [
    text('popup_card_id'),
    ...ifSet(field('entity', 'entity')),
    field('target', 'target'),
    flag('popup_card_all_views'),
    text('title'),
    group('Header icon', [
      field('icon', 'icon'),
      text('icon_title'),
      text('icon_class'),
      flag('icon_close'),
      action('icon_action'),
    ]),
    group('Buttons', [...button('left_button'), ...button('right_button')]),
    group('Closing', [
      flag('dismissable'),
      field('dismiss_icon', 'icon'),
      action('dismiss_action'),
      flag('autoclose'),
      field('timeout', 'number', { mode: 'box', min: 0, unit_of_measurement: 'ms' }),
      flag('timeout_hide_progress'),
      action('timeout_action'),
    ]),
    group('Style', [
      ...ifSet(pickStyles('size')),
      ...ifSet(multiline('style')),
      pickStyles('initial_style'),
      pickStyles('style_sequence', true, ['initial']),
      field('popup_styles', 'object', {
        multiple: true,
        label_field: 'style',
        fields: Object.fromEntries(
          styleFields.map(({ name, selector }) => [name, { label: labelOf({ name }), selector }]),
        ),
      }),
      ...['adaptive', 'adaptive_allow_mode_change', 'adaptive_force_bottom_sheet'].map(flag),
    ]),
    text('tag'),
  ];
}
