// Fills in the option tables of a page. `<!-- options of button.lock -->` asks for a whole table, and
// `<!-- options of button: name icon -->` for some rows. The table follows that line, up to the next empty one.
import type { Kind, Option } from '../../src/input/option-table';
import { DESCRIPTIONS } from './descriptions';
import { descriptionOf, TABLES } from './tables';

const MARKED_TABLE = /^(?<marker><!-- options of (?<table>[\w.-]+)(?:: (?<options>[\w ]+))? -->\n)(?:\|.*\n)*/gm;

/** More would crowd their column, so they follow the description. */
const MOST_CHOICES_IN_A_CELL = 4;

/** The names of kinds that a reader would stumble over. */
const PLAINER_WORDS: Record<string, string> = {
  map: 'options',
  'list of map': 'list',
  'list of text': 'list',
  'map of fields': 'fields',
  'text, or a map': 'text or options',
  'true, or a map': '`true` or options',
  'true or false': '`true`, `false`',
  choice: 'word',
};

const code = (value: unknown) => `\`${String(value)}\``;

const hasFewChoices = ({ choices }: Kind) => choices !== undefined && choices.length <= MOST_CHOICES_IN_A_CELL;

function whatItTakes({ kind, templates }: Option): string {
  const takes = hasFewChoices(kind) ? kind.choices?.map(code).join(', ') : (PLAINER_WORDS[kind.name] ?? kind.name);
  return templates ? `${takes}, template` : `${takes}`;
}

/** A default that is no plain value is told in the description. */
function defaultOf(option: Option): string {
  const values = [option.default].flat().filter((value) => value !== undefined && value !== '');
  return values.some((value) => typeof value === 'object') ? '' : values.map(code).join(', ');
}

function meaningOf(description: string, { kind, oldNames }: Option): string {
  const sentences = [description];
  if (kind.choices && !hasFewChoices(kind)) sentences.push(`One of ${kind.choices.map(code).join(', ')}.`);
  if (oldNames) sentences.push(`${oldNames.map(code).join(' or ')} works too.`);
  return sentences.join(' ');
}

function rowOf(table: string, name: string): string[] {
  const option = TABLES.get(table)?.[name];
  const description = descriptionOf(table, name);
  if (!option) throw new Error(`The code has no option "${name}" in the table "${table}".`);
  if (!description) throw new Error(`Describe "${name}" of "${table}" in tools/reference/descriptions/.`);
  return [code(name), whatItTakes(option), defaultOf(option), meaningOf(description, option)];
}

function drawTable(table: string, options: string[]): string {
  const rows = options.map((name) => rowOf(table, name));
  const heading = ['Option', 'Takes', 'Default', 'What it does'];
  const isUsed = (_: string, column: number) => rows.some((row) => row[column]);
  const lines = [heading, heading.map(() => '---'), ...rows].map((cells) => cells.filter(isUsed));
  return lines.map((cells) => `| ${cells.join(' | ')} |\n`.replaceAll('|  |', '| |')).join('');
}

/** A whole table has the order of its descriptions, which puts first what a reader wants first. */
function optionsAskedFor(table: string, listed?: string): string[] {
  if (!TABLES.has(table)) throw new Error(`The code has no table "${table}".`);
  return listed?.split(' ') ?? Object.keys(DESCRIPTIONS[table] ?? {});
}

export const withCurrentTables = (page: string): string =>
  page.replace(
    MARKED_TABLE,
    (_, marker: string, table: string, listed?: string) => marker + drawTable(table, optionsAskedFor(table, listed)),
  );

/** Each option that the page has a row for, as `button.lock/enabled`. */
export const optionsShownIn = (page: string): string[] =>
  [...page.matchAll(MARKED_TABLE)].flatMap(([, , table, listed]) =>
    optionsAskedFor(table, listed).map((option) => `${table}/${option}`),
  );
