// The words that options take, as a user reads them.
import { asList, isMap, own, type PlainMap } from '../../input/values';
import { phrase, t } from '../../words';
import type { ButtonKind } from '../config/options/kind';
import { select } from './controls';
import { valueAt } from './paths';

const WORDS: Record<string, string> = {
  vertical: phrase('Icon above the text'),
  name_state: phrase('Icon above "name: state"'),
  icon_name_state: phrase('Icon beside "name: state"'),
  icon_name: phrase('Icon beside the name'),
  icon_state: phrase('Icon beside the state'),
  icon_label: phrase('Icon beside the extra line'),
  icon_name_state2nd: phrase('Icon beside the text, name first'),
  icon_state_name2nd: phrase('Icon beside the text, state first'),

  'label-card': phrase('Card, as a heading'),
  'blank-card': phrase('Nothing: an empty space'),

  '==': phrase('is'),
  '!=': phrase('is not'),
  '<': phrase('is below'),
  '<=': phrase('is at most'),
  '>': phrase('is above'),
  '>=': phrase('is at least'),
  regex: phrase('matches the pattern'),
  template: phrase('makes the template true'),
  default: phrase('is anything else'),

  success: phrase('Success'),
  warning: phrase('Warning'),
  failure: phrase('Failure'),
  light: phrase('Gentle'),
  medium: phrase('Medium'),
  heavy: phrase('Strong'),
  selection: phrase('Tick'),
  none: phrase('None'),

  card: phrase('Card'),
  grid: phrase('Grid'),
  img_cell: phrase('Icon background'),
  icon: phrase('Icon'),
  entity_picture: phrase('Picture'),
  name: phrase('Name'),
  state: phrase('State'),
  label: phrase('Extra line'),
  lock: phrase('Padlock'),
  spinner: phrase('Busy sign'),
  tooltip: phrase('Tooltip'),
  slider: phrase('Slider'),
};

/** Any other word, such as the name of a custom field, stays as it is. */
export const wordFor = (choice: string): string => t(own(WORDS, choice) ?? choice);

export function selectorInWords({ selector, choices }: ButtonKind): PlainMap {
  if (choices) return select(choices.map((value) => ({ value, label: wordFor(value) })));
  const colours = asList(valueAt(selector, ['ui_color', 'extra_options'])).filter(isMap);
  if (!colours.length) return selector;
  return { ui_color: { extra_options: colours.map((colour) => ({ ...colour, label: t(String(colour.label)) })) } };
}
