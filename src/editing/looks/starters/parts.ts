// What the looks have in common. Each template gets its own copy, so that it can be read, changed and shared alone.
import type { PlainMap } from '../../../input/values';

/** A JavaScript template of one expression. */
export const give = (expression: string): string => `[[[ return ${expression} ]]]`;

/** A JavaScript template of several lines. */
export const script = (...lines: string[]): string => ['[[[', ...lines.map((line) => `  ${line}`), ']]]'].join('\n');

/** `styles` takes a list, with one declaration in each item. */
export const declare = (declarations: PlainMap): PlainMap[] =>
  Object.entries(declarations).map(([property, value]) => ({ [property]: value }));

export const IS_AVAILABLE = "Boolean(entity) && entity.state !== 'unavailable'";

export const activeUnless = (...states: string[]): string => {
  const resting = [...states, 'unavailable', 'unknown'].map((state) => `'${state}'`);
  return give(`Boolean(entity) && ![${resting.join(', ')}].includes(entity.state)`);
};

/** A grey that shows on light and on dark cards. */
export const NEUTRAL = 'rgba(127, 127, 127, 0.13)';

/** The height of one row of a section, and of two. */
export const ONE_ROW = '56px';
export const TWO_ROWS = '120px';

const SHEET = `:host { --state-icon-color: var(--secondary-text-color); }
#card::before, #img-cell::before { content: ''; position: absolute; inset: 0; transition: opacity 0.2s; }
#card::before { z-index: -1; background: linear-gradient(120deg, var(--button-card-color), transparent 85%); opacity: var(--glow); }
#img-cell::before { background: var(--button-card-color); opacity: var(--plate); }
`;

export const MISSING_ENTITY = {
  id: 'missing',
  operator: 'template',
  value: give('!entity'),
  icon: 'mdi:help',
  color: 'var(--secondary-text-color)',
  name: give("helpers.escape(this._config.entity ?? '')"),
  state_display: give("hass.localize('ui.card.common.entity_not_found')"),
};

export const SMALL_TEXT = {
  'justify-self': 'stretch',
  'text-align': 'start',
  'font-size': '12px',
  'line-height': '16px',
  color: 'var(--secondary-text-color)',
};

type Part = 'card' | 'grid' | 'img_cell' | 'icon' | 'entity_picture' | 'name' | 'state' | 'label' | 'slider';

const ROW: Partial<Record<Part, PlainMap>> = {
  card: {
    'min-height': ONE_ROW,
    padding: '9px',
    'align-items': 'stretch',
    isolation: 'isolate',
    '--glow': give('variables.active ? 0.16 : 0'),
    '--plate': give('variables.active ? 1 : 0.14'),
  },
  grid: {
    height: 'auto',
    'grid-template-areas': '"i n" "i s"',
    'grid-template-columns': 'auto minmax(0, 1fr)',
    'grid-template-rows': 'auto auto',
    'align-content': 'center',
  },
  img_cell: { width: '36px', height: '36px', 'border-radius': '11px', 'margin-inline-end': '10px' },
  icon: {
    display: 'flex',
    'line-height': 0,
    width: '22px',
    height: '22px',
    '--mdc-icon-size': '22px',
    color: give("variables.active ? 'var(--card-background-color)' : 'var(--button-card-color)'"),
  },
  name: {
    ...SMALL_TEXT,
    'font-size': '14px',
    'line-height': '20px',
    'font-weight': 500,
    color: 'inherit',
    'margin-top': 0,
  },
  // The theme's secondary colour is too faint on a tinted card.
  state: {
    ...SMALL_TEXT,
    color: give("variables.active ? 'inherit' : 'var(--secondary-text-color)'"),
    opacity: give('variables.active ? 0.8 : 1'),
  },
};

export const FILLING_PICTURE = { display: 'block', width: '100%', height: '100%', 'object-fit': 'cover' };

interface Design {
  domains: string[];
  /** Options of the card, which replace those that all looks have. */
  options: PlainMap;
  /** The form's fields after the entity, the name, the icon and the colour. */
  fields?: PlainMap;
  /** Changes to the styles of a row with an icon beside two lines. */
  styles?: Partial<Record<Part, PlainMap>>;
  fieldStyles?: Record<string, PlainMap>;
  sheet?: string;
}

const declareEach = (parts: Record<string, PlainMap>) =>
  Object.fromEntries(Object.entries(parts).map(([part, declarations]) => [part, declare(declarations)]));

export function templateOf({ domains, options, fields, styles, fieldStyles, sheet = '' }: Design): PlainMap {
  const parts: Record<string, PlainMap> = { ...ROW };
  for (const [part, changes] of Object.entries(styles ?? {})) parts[part] = { ...parts[part], ...changes };
  const entity = domains.length ? { selector: { entity: { domain: domains } } } : {};
  return {
    editor_fields: { entity, name: {}, icon: {}, color: {}, ...fields },
    section_mode: true,
    card_size: 1,
    show_state: true,
    hold_action: { action: 'more-info' },
    ...options,
    state: options.state ?? [MISSING_ENTITY],
    styles: { ...declareEach(parts), ...(fieldStyles && { custom_fields: declareEach(fieldStyles) }) },
    extra_styles: SHEET + sheet,
  };
}

export const entityField = (label: string, filter: PlainMap): PlainMap => ({ label, selector: { entity: filter } });
