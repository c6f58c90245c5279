import { complainTo } from '../input/complaints';
import { asBoolean, asList, asText, isMap } from '../input/values';
import { readBillets } from '../jinja/billets';
import { readMacros, type Definitions } from '../jinja/macros';
import type { Problem } from '../problems';
import { nearest } from '../problems/nearest';
import { readStyle, type StyleTree } from './style-tree';

export const OPTIONS = ['style', 'class', 'theme', 'macros', 'billets', 'debug', 'prepend'];

/** A `uix:` or `card_mod:` block, as it is used. */
export interface Block {
  style: StyleTree;
  classes: string[];
  theme?: string;
  /** Macros, then billets. */
  definitions?: Definitions;
  debug?: boolean;
  prepend?: boolean;
  problems: Problem[];
}

/** One name in `class: "big, .round"`, without its comma or dot. */
const CLASS_NAME = /[^\s,.][^\s,]*/g;

const readClasses = (classes: unknown): string[] => asList(classes).join(' ').match(CLASS_NAME) ?? [];

export function readBlock(config: unknown, where: string): Block {
  const options = isMap(config) ? config : { style: config };
  const problems: Problem[] = [];
  const complain = complainTo((problem) => problems.push(problem), 'option', where);
  for (const key of Object.keys(options)) {
    if (OPTIONS.includes(key)) continue;
    const meant = nearest(key, OPTIONS);
    complain(`There is no option "${key}".`, meant ? `Did you mean "${meant}"?` : 'CSS and paths go under "style:".');
  }
  const { macros, billets } = options;
  const definitions = new Map([
    ...(macros ? readMacros(macros, complain) : []),
    ...(billets ? readBillets(billets, complain) : []),
  ]);
  return {
    style: readStyle(options.style, where, complain),
    classes: readClasses(options.class),
    theme: asText(options.theme)?.trim() || undefined,
    definitions: definitions.size ? definitions : undefined,
    debug: asBoolean(options.debug),
    prepend: asBoolean(options.prepend),
    problems,
  };
}
