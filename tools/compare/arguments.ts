// What the command lines of both tools share.
import { existsSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { BUNDLE } from '../../test/harness/paths';
import type { Stacks } from './theatre';
import type { Side } from './viewer';

export const STACK_OPTIONS = {
  styles: { type: 'string' },
  card: { type: 'string', multiple: true },
  bobbin: { type: 'string' },
  'against-itself': { type: 'boolean' },
  quick: { type: 'boolean' },
} as const;

export const STACK_USAGE = `  --styles PATH      UIX's folder (custom_components/uix) or card-mod.js, to compare styles and themes too
  --card FILE        another card's module, for both pages; once for each
  --bobbin FILE      the bundle to test; dist/bobbin.js by default
  --against-itself   the other plugins in both pages, to check the comparison itself
  --quick            does not work out which listed difference a card shows, which takes most of the time`;

interface StackValues {
  styles?: string;
  card?: string[];
  bobbin?: string;
  'against-itself'?: boolean;
  quick?: boolean;
}

// npm runs scripts in the project's folder, not in the user's.
export const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

export function existing(path: string): string {
  if (!existsSync(fromCaller(path))) throw new Error(`There is no ${fromCaller(path)}. Check the path.`);
  return fromCaller(path);
}

function existingModule(path: string): string {
  if (statSync(existing(path)).isDirectory()) throw new Error(`${path} is a folder. Name the .js file in it.`);
  return existing(path);
}

export function wholeNumber(option: string, text: string | undefined, otherwise: number): number {
  if (text === undefined) return otherwise;
  if (!/^\d{1,9}$/.test(text)) throw new Error(`--${option} is "${text}". Give a whole number, such as ${otherwise}.`);
  return Number(text);
}

export function stacksFrom(buttonCard: string, values: StackValues): Stacks {
  const styles = values.styles && existing(values.styles);
  const uix = styles && statSync(styles).isDirectory() ? styles : undefined;
  if (uix && (basename(uix) !== 'uix' || !existsSync(join(uix, 'uix.js'))))
    throw new Error(`${uix} is not UIX's folder. Give the one named "uix" that holds uix.js.`);
  const theirs: Side = {
    modules: [existingModule(buttonCard), ...(styles && !uix ? [styles] : [])],
    uix: Boolean(uix),
  };
  const ours: Side = values['against-itself'] ? theirs : { modules: [existingModule(values.bobbin ?? BUNDLE)] };
  const cards = (values.card ?? []).map(existingModule);
  return { theirs, ours: { ...ours, withoutStyles: !styles }, uix, cards, quick: values.quick };
}
