// What is played in both pages, and what each page tells of it.
import type { PlainMap } from '../../src/input/values';

export interface State {
  state: string;
  attributes?: object;
}

export type States = Record<string, State>;

export interface Gesture {
  do: 'tap' | 'double tap' | 'hold' | 'hover' | 'press Enter';
  on: 'card' | 'icon' | 'nested card';
  /** A mouse otherwise. */
  finger?: boolean;
  /** How far the pointer moves while it is down, in px. */
  drift?: number;
}

export type Step =
  | Gesture
  | { do: 'set states'; states: States; called?: string }
  | { do: 'wait'; seconds: number }
  | { do: 'visit another view'; seconds: number }
  | { do: 'switch edit mode' }
  | { do: 'switch dark mode' }
  | { do: 'open more-info'; entity: string };

export const STEP_NAMES: string[] = [
  'tap',
  'double tap',
  'hold',
  'hover',
  'press Enter',
  'set states',
  'wait',
  'visit another view',
  'switch edit mode',
  'switch dark mode',
  'open more-info',
] satisfies Step['do'][];

/** What a cell can do about a difference on purpose. */
export type Allowance =
  | 'actions arrive from outside the page'
  | 'scripts read the present states'
  | 'buttons render with the theme'
  | 'buttons render on their return'
  | 'hidden buttons are out of sight'
  | 'unavailable timers say so'
  | 'a click ends where it began'
  | 'paths are followed again'
  | 'two styles share an element'
  | 'icon variables work anywhere'
  | 'a width is forgotten'
  | 'an icon forgets its former actions'
  | 'no part of a config is frozen'
  | 'the spinner waits for the last sequence'
  | 'unstyled charts have no node'
  | 'folded rows are styled'
  | 'styles go with their paths'
  | 'the backdrop is cleared'
  | 'texts have no spaces around them'
  | 'forges have no outline'
  | 'forged rows show at once'
  | 'footers take no cell'
  | 'no empty tooltips'
  | 'no keys';

/** What one cell shows. The frame is all that lies outside the cells: header, sidebar, view and dialogs. */
export interface Exhibit {
  kind: 'card' | 'badge' | 'section' | 'frame';
  config: PlainMap;
  /** Config templates that only this cell uses. */
  templates?: PlainMap;
  /** Foundries that only this cell uses. */
  foundries?: PlainMap;
  allowances?: Allowance[];
}

/** All that the cells of one page share. */
export interface Setting {
  /** Top-level keys of the dashboard, such as its config templates. */
  dashboard?: PlainMap;
  /** Foundries for all cells. */
  foundries?: PlainMap;
  /** The first is the default theme. */
  themes?: PlainMap;
  states: States;
  steps: Step[];
}

export interface Trial {
  exhibit: Exhibit;
  setting: Setting;
}

/** One cell after one step. */
export interface Look {
  /** The elements that changed since the last look, by their path; null for one that went. */
  parts: Record<string, string | null>;
  /** The messages of its error cards, by their path. */
  errors: Record<string, string>;
  /** The calls and events that left it during the step. */
  sent: string[];
}

export interface PageRole {
  withStyles: boolean;
  isTheirs: boolean;
}

/** The key of a saved dashboard that holds what the other plugins' page is to get in its place. */
export const THEIR_DASHBOARD = 'for_the_other_plugins';

/** Stands between the values of one element. */
export const SEPARATOR = '\u001f';

/** The computed styles that are compared. */
export const PROPERTIES = `color background-color background-image background-size opacity visibility display position
  z-index overflow-x font-size font-weight font-family font-style text-align text-transform text-decoration-line
  text-shadow text-overflow white-space letter-spacing padding margin border-top border-left border-bottom border-radius
  outline box-shadow filter backdrop-filter transform clip-path mask-image animation-name animation-duration
  pointer-events fill stroke content`.split(/\s+/);

/** What the values of one element are, in their order. */
export const ASPECTS = ['box', 'text', 'picture', 'classes', ...PROPERTIES];

export function nameOf(step: Step): string {
  switch (step.do) {
    case 'set states':
      return step.called ?? `new states of ${Object.keys(step.states).join(', ')}`;
    case 'wait':
      return `a wait of ${step.seconds} s`;
    case 'visit another view':
      return `${step.seconds} s in another view`;
    case 'switch edit mode':
    case 'switch dark mode':
      return step.do.replace('switch', 'switching');
    case 'open more-info':
      return `opening more-info for ${step.entity}`;
    default: {
      const drift = step.drift ? ` that drifts ${step.drift} px` : '';
      return `"${step.do}" on the ${step.on}${step.finger ? ' with a finger' : ''}${drift}`;
    }
  }
}
