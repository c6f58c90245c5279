import parse from 'parse-duration';
import de from 'parse-duration/locale/de.js';
import en from 'parse-duration/locale/en.js';
import es from 'parse-duration/locale/es.js';
import fr from 'parse-duration/locale/fr.js';
import ja from 'parse-duration/locale/ja.js';
import pt from 'parse-duration/locale/pt.js';
import ru from 'parse-duration/locale/ru.js';
import zh from 'parse-duration/locale/zh.js';
import { isMap, own } from '../../input/values';

const UNITS = { de, es, fr, ja, pt, ru, zh };

export function parseDuration(text: unknown, unit = 'ms', language = 'en'): number | undefined {
  if (text === undefined || text === null) return undefined;
  parse.unit = own(UNITS, language.slice(0, 2).toLowerCase()) ?? en;
  // Home Assistant's scripts write `{ seconds: 2 }` or `00:00:02`.
  const words = isMap(text)
    ? Object.entries(text)
        .map(([name, amount]) => amount + name)
        .join(' ')
    : String(text).replace(/^(\d+):(\d+):([\d.]+)$/, '$1h $2m $3s');
  const duration = parse(words, unit);
  parse.unit = en;
  return duration ?? undefined;
}
