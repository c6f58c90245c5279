// An option's value now, whether it is a literal, a JS template or Jinja. There is one function for each kind of value.
import { asMilliseconds, durationSpellings, isNoDuration, type BareUnit } from '../../input/duration';
import { asText } from '../../input/values';
import { report } from '../../problems';
import type { Button } from '../button';
import { cardName } from './errors';
import { asData, asHtml, holdsJinja, isTrue, withMarkupSetAside } from './jinja-text';

export const isLiveJinja = (button: Button, written: unknown): written is string =>
  holdsJinja(written) && button.jinja.mayRun(written);

export function textOf(button: Button, written: unknown): unknown {
  if (isLiveJinja(button, written)) return button.jinja.read(written).text ?? '';
  return button.scope.evaluate(written);
}

/** Literal config and the results of scripts are HTML. What a Jinja tag gives is text. */
export function htmlOf(button: Button, written: unknown): unknown {
  if (isLiveJinja(button, written)) return asHtml(button.jinja.read(written, withMarkupSetAside(written)).text ?? '');
  return button.scope.evaluate(written);
}

/** For options that may be numbers, lists or booleans. */
export function dataOf(button: Button, written: unknown): unknown {
  if (!isLiveJinja(button, written)) return button.scope.evaluate(written);
  const { text } = button.jinja.read(written);
  return text === undefined ? undefined : asData(text);
}

/** Something true or false. `inDoubt` stands in for a Jinja template that has failed, or has no result yet. */
export function conditionOf(button: Button, written: unknown, inDoubt = false): unknown {
  if (!isLiveJinja(button, written)) return button.scope.evaluate(written);
  const { text } = button.jinja.read(written);
  return text === undefined ? inDoubt : isTrue(text);
}

/** An evaluated duration in milliseconds. One that cannot be read is reported, and counts as absent. */
export function readDuration(
  button: Button,
  option: string,
  value: unknown,
  bare: BareUnit = 'milliseconds',
): number | undefined {
  if (isNoDuration(value)) return undefined;
  const length = asMilliseconds(value, bare);
  if (length === undefined) {
    const shown = asText(value) === undefined ? 'Its value' : `"${asText(value)}"`;
    const where = `${cardName(button)}, ${option}`;
    const mend = `Write ${durationSpellings(bare)}.`;
    button.keepProblem(report({ kind: 'option', where, what: `${shown} is not a duration.`, mend }));
  }
  return length;
}

export const durationOf = (button: Button, option: string, written: unknown, bare?: BareUnit): number | undefined =>
  readDuration(button, option, dataOf(button, written), bare);
