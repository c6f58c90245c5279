import { signed } from '../python/signature';
import { str } from '../python/text';
import { isTruthy, needString, type Callable, type Value } from '../python/values';
import { giveUp, spend, spendOnLength } from '../run';

/** What means the same in Python and JavaScript. Only single characters repeat, which bounds the backtracking. */
const SHARED_SYNTAX =
  /^(?:(?:[^\\[\](){}*+?|^$]|\\[dwsDWS\W]|\[\^?(?:\w-\w|[\w .,:#%]|\\[dws.])+-?\])(?:[*+?]\??|\{\d\d?(?:,\d?\d?)?\})?|\((?:\?:)?|[)|^$])*$/;

function compile(pattern: Value, subject: string, ignoreCase: Value = false, flags = ''): RegExp {
  const source = needString(pattern);
  if (source.length > 200 || /[^ -~]/.test(source + subject) || !SHARED_SYNTAX.test(source)) giveUp();
  const count = (marks: RegExp) => source.match(marks)?.length ?? 0;
  // The most that matching could have to try; the browser does a great many tries in the time of one step.
  spend(
    ((subject.length + 1) ** (count(/[*+{]/g) + 1) * 2 ** count(/\?|\(/g) * (count(/\|/g) + 1) ** count(/\(/g)) / 200,
  );
  return new RegExp(source, isTruthy(ignoreCase) ? `i${flags}` : flags);
}

const tester = (flags: string) =>
  signed('value find ignorecase?', (value, find, ignoreCase) =>
    compile(find, str(value), ignoreCase, flags).test(str(value)),
  );

export const match = tester('y');
export const search = tester('');

export const REGEX_FILTERS: Record<string, Callable> = {
  regex_match: match,
  regex_search: search,
  regex_replace: signed('value find replace? ignorecase?', (value, find, replace = '', ignoreCase) => {
    const [subject, replacement] = [str(value), needString(replace)];
    if (replacement.includes('\\')) giveUp();
    spendOnLength(subject.length * replacement.length);
    // The two languages go on differently after an empty match.
    return subject.replace(compile(find, subject, ignoreCase, 'g'), (found) => (found ? replacement : giveUp()));
  }),
};
