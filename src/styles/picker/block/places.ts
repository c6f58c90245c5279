// Reads and writes the values at one place of a style: a path, a selector and a property.
import { withKeyframes } from './animations';
import { sameCondition, type Condition } from './conditions';
import { declarationsAt, withValue, type Slot } from './edit-css';
import type { Declaration } from './rules';
import { sheetsIn, withCss, withNewSheet, type Sheet } from './sheets';

export interface Place extends Slot {
  /** None for the owner's own tree. Only a place that someone has typed can have several. */
  paths: string[];
}

/** Refuses a change, because the CSS that it would go in is unfinished. */
export class UnfinishedCss extends Error {}

function sheetFor(style: unknown, place: Place): Sheet | undefined {
  const sheets = sheetsIn(style).filter(({ paths }) => paths.join('\n') === place.paths.join('\n'));
  return sheets.filter(({ css }) => declarationsAt(css, place).length > 0).pop() ?? sheets.pop();
}

export const valuesAt = (style: unknown, place: Place): Declaration[] =>
  declarationsAt(sheetFor(style, place)?.css ?? '', place);

export const valueAt = (style: unknown, place: Place, condition: Condition | undefined): Declaration | undefined =>
  valuesAt(style, place)
    .filter((declaration) => sameCondition(declaration.condition, condition))
    .pop();

/** A copy of the style with one value set, or removed if it is undefined. */
export function withValueAt(
  style: unknown,
  place: Place,
  condition: Condition | undefined,
  value: string | undefined,
): unknown {
  const sheet = sheetFor(style, place);
  const before = sheet?.css ?? '';
  const changed = withValue(before, place, condition, value);
  if (changed === undefined) throw new UnfinishedCss();
  if (changed === before) return style;
  const css = place.property === 'animation' ? withKeyframes(changed) : changed;
  return sheet ? withCss(style, sheet.at, css) : withNewSheet(style, place.paths.join(' ') || '.', css);
}
