import parse from 'parse-duration';
import de from 'parse-duration/locale/de.js';
import en from 'parse-duration/locale/en.js';
import es from 'parse-duration/locale/es.js';
import fr from 'parse-duration/locale/fr.js';
import ja from 'parse-duration/locale/ja.js';
import pt from 'parse-duration/locale/pt.js';
import ru from 'parse-duration/locale/ru.js';
import zh from 'parse-duration/locale/zh.js';
import { asTimePeriod } from '../../input/duration';
import { own } from '../../input/values';

const UNITS = { de, es, fr, ja, pt, ru, zh };

/** `helpers.parseDuration`, which also knows the words of other languages. */
export function parseDuration(text: unknown, unit = 'ms', language = 'en'): number | undefined {
  if (text === undefined || text === null) return undefined;
  const period = asTimePeriod(text);
  if (period !== undefined) return period / (parse(`1 ${unit}`) || 1);
  parse.unit = own(UNITS, language.slice(0, 2).toLowerCase()) ?? en;
  const duration = parse(String(text), unit);
  parse.unit = en;
  return duration ?? undefined;
}
