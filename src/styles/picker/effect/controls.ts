// What can be set on a part, and how each value is written in CSS.
import { ICON_COLOUR, ICON_SIZE } from '../../../ha/picker/roles';
import { phrase } from '../../../words';
import { ANIMATIONS } from '../block/animations';
import { isClear, type Part } from '../parts/parts';

export type Group = 'colour' | 'text' | 'size' | 'border' | 'effects';

export type Field =
  | { type: 'colour' }
  | { type: 'number'; unit: 'px' | '%'; min: number; max?: number }
  /** By CSS value, its label. */
  | { type: 'choice'; choices: Record<string, string> }
  | { type: 'switch'; on: string };

export interface Control {
  id: string;
  label: string;
  group: Group;
  field: Field;
  /** What to write. All are read back; the first is written. */
  properties(part: Part): string[];
  /** The computed property that shows the result, if it is not the first of those. */
  measure?: string;
  /** A value that no card has by itself, with which to try a way out. */
  trial: string;
  /** It reaches the text or icons in the part, and not its box. */
  reaches?: 'text' | 'icon' | 'ink';
  /** Cards change this with the state, so a way that works now must also outrank what may come. */
  followsState?: boolean;
}

const TRIAL_COLOUR = 'rgb(1, 2, 3)';
const COLOUR = { field: { type: 'colour' }, trial: TRIAL_COLOUR, followsState: true } as const;

const pixels = (min = 0) => ({ field: { type: 'number', unit: 'px', min }, trial: '37px' }) as const;

/** A control that is named after its one property. */
const plain = (id: string, label: string, group: Group) => ({ id, label, group, properties: () => [id] });

function inkOf({ kind, painter }: Part): string {
  if (kind === 'icon') return getComputedStyle(painter).getPropertyValue(ICON_COLOUR) ? ICON_COLOUR : 'color';
  if (!(painter instanceof SVGElement)) return 'color';
  const { fill, stroke } = getComputedStyle(painter);
  return kind === 'shape' && !isClear(stroke) && (isClear(fill) || painter.matches('line')) ? 'stroke' : 'fill';
}

/** A gradient would cover a mere colour. A picture should stay. */
function backgroundOf({ element, backdrop }: Part): string[] {
  const hasGradient = getComputedStyle(element, backdrop).backgroundImage.includes('gradient(');
  return hasGradient ? ['background', 'background-color'] : ['background-color', 'background'];
}

export const CONTROLS: Control[] = [
  { ...plain('color', phrase('Colour'), 'colour'), ...COLOUR, properties: (part) => [inkOf(part)], reaches: 'ink' },
  {
    ...plain('background', phrase('Background'), 'colour'),
    ...COLOUR,
    properties: backgroundOf,
    measure: 'background-color',
  },
  { ...plain('font-size', phrase('Text size'), 'text'), ...pixels(1), reaches: 'text' },
  {
    ...plain('font-weight', phrase('Weight'), 'text'),
    field: {
      type: 'choice',
      choices: { 300: phrase('Thin'), 400: phrase('Normal'), 500: phrase('Medium'), 700: phrase('Bold') },
    },
    trial: '837',
    reaches: 'text',
  },
  {
    ...plain('text-align', phrase('Alignment'), 'text'),
    field: { type: 'choice', choices: { start: phrase('Start'), center: phrase('Centre'), end: phrase('End') } },
    trial: 'justify',
    reaches: 'text',
  },
  {
    ...plain('text-transform', phrase('Letters'), 'text'),
    field: { type: 'choice', choices: { uppercase: phrase('Capitals'), none: phrase('As written') } },
    trial: 'lowercase',
    reaches: 'text',
  },
  { ...plain(ICON_SIZE, phrase('Icon size'), 'size'), ...pixels(1), measure: 'height', reaches: 'icon' },
  { ...plain('width', phrase('Width'), 'size'), ...pixels() },
  { ...plain('height', phrase('Height'), 'size'), ...pixels() },
  { ...plain('padding', phrase('Space inside'), 'size'), ...pixels() },
  { ...plain('margin', phrase('Space around'), 'size'), ...pixels(-100) },
  { ...plain('border-width', phrase('Border width'), 'border'), ...pixels() },
  { ...plain('border-color', phrase('Border colour'), 'border'), ...COLOUR },
  { ...plain('border-radius', phrase('Round corners'), 'border'), ...pixels() },
  {
    ...plain('box-shadow', phrase('Shadow'), 'border'),
    field: {
      type: 'choice',
      choices: {
        none: phrase('None'),
        '0 2px 6px rgba(0, 0, 0, 0.25)': phrase('Soft'),
        '0 6px 18px rgba(0, 0, 0, 0.45)': phrase('Strong'),
        '0 0 14px var(--primary-color)': phrase('Glow'),
      },
    },
    trial: `0 0 37px ${TRIAL_COLOUR}`,
  },
  { ...plain('display', phrase('Hide'), 'effects'), field: { type: 'switch', on: 'none' }, trial: 'none' },
  {
    ...plain('opacity', phrase('Opacity'), 'effects'),
    field: { type: 'number', unit: '%', min: 0, max: 100 },
    trial: '37%',
  },
  {
    ...plain('animation', phrase('Animation'), 'effects'),
    field: {
      type: 'choice',
      choices: {
        [ANIMATIONS.pulse]: phrase('Pulse'),
        [ANIMATIONS.blink]: phrase('Blink'),
        [ANIMATIONS.spin]: phrase('Spin'),
        [ANIMATIONS.shake]: phrase('Shake'),
        [ANIMATIONS.bounce]: phrase('Bounce'),
      },
    },
    measure: 'animation-name',
    trial: 'bobbin-trial 1s',
  },
];
