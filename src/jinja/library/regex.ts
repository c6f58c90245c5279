import { signed } from '../python/signature';
import { str } from '../python/text';
import { isTruthy, needString, type Callable, type Value } from '../python/values';
import { giveUp, spend, spendOnLength } from '../run';

const LITERAL = /[^\\[\](){}*+?|^$]/; // a
const ESCAPE = /\\[dwsDWS\W]/; // \d, \.
const SET = /\[\^?(?:\w-\w|[\w .,:#%]|\\[dws.])+-?\]/; // [^a-z_]
const REPEAT = /[*+?]\??|\{\d\d?(?:,\d?\d?)?\}/; // *, +?, {2,3}
const STRUCTURE = /\((?:\?:)?|[)|^$]/; // (, (?:, ), |, ^, $
const ONE_CHARACTER = `(?:${LITERAL.source}|${ESCAPE.source}|${SET.source})`;

/** What means the same in Python and JavaScript. Only single characters repeat, which bounds the backtracking. */
const SHARED_SYNTAX = new RegExp(`^(?:${ONE_CHARACTER}(?:${REPEAT.source})?|${STRUCTURE.source})*$`);

const NOT_PRINTABLE_ASCII = /[^ -~]/;
const LONGEST_PATTERN = 200;
const TRIES_PER_STEP = 200;

/** The most that matching could have to try. */
function mostTries(source: string, subject: string): number {
  const count = (marks: RegExp) => source.match(marks)?.length ?? 0;
  const groups = count(/\(/g);
  const byRepeats = (subject.length + 1) ** (count(/[*+{]/g) + 1);
  const byOptions = 2 ** (count(/\?/g) + groups);
  const byAlternatives = (count(/\|/g) + 1) ** groups;
  return byRepeats * byOptions * byAlternatives;
}

function compile(pattern: Value, subject: string, ignoreCase: Value = false, flags = ''): RegExp {
  const source = needString(pattern);
  if (source.length > LONGEST_PATTERN || NOT_PRINTABLE_ASCII.test(source + subject)) giveUp();
  if (!SHARED_SYNTAX.test(source)) giveUp();
  spend(mostTries(source, subject) / TRIES_PER_STEP);
  return new RegExp(source, isTruthy(ignoreCase) ? `i${flags}` : flags);
}

const tester = (flags: string) =>
  signed('value find ignorecase?', (value, find, ignoreCase) =>
    compile(find, str(value), ignoreCase, flags).test(str(value)),
  );

/** Python's `match` looks only at the start, as a sticky pattern does. */
export const match = tester('y');
export const search = tester('');

export const REGEX_FILTERS: Record<string, Callable> = {
  regex_match: match,
  regex_search: search,
  regex_replace: signed('value find replace? ignorecase?', (value, find, replace = '', ignoreCase) => {
    const subject = str(value);
    const replacement = needString(replace);
    if (replacement.includes('\\')) giveUp();
    spendOnLength(subject.length * replacement.length);
    // The two languages go on differently after an empty match.
    return subject.replace(compile(find, subject, ignoreCase, 'g'), (found) => (found ? replacement : giveUp()));
  }),
};
