// What a user reads, in Home Assistant's language. The English text is its own key.
import { currentHass } from '../ha/core/hass';
import { importOwnFile } from '../ha/core/own-files';
import { haWord } from '../ha/core/words';
import { log, problemFrom } from '../problems';

/** Beside English. Each has a file in `languages/`. */
export const LANGUAGES = ['de', 'es', 'fr', 'nl'];

type Translations = Record<string, string | undefined>;

const loading = new Map<string, Promise<void>>();
const loaded = new Map<string, Translations>();

/** `de` for `de-CH`. */
const currentLanguage = (): string => (currentHass()?.language ?? 'en').replace(/-.*/, '');

async function load(language: string): Promise<void> {
  try {
    const file = await importOwnFile<{ default: Translations }>(`bobbin-${language}.js`);
    loaded.set(language, Object.assign(Object.create(null), file.default));
  } catch (error) {
    log(problemFrom(error, { kind: 'config', where: 'Loading a language', mend: '' }));
  }
}

/** Resolves once `t` can give the present language. If its file cannot be had, English serves. */
export function loadWords(): Promise<void> {
  const language = currentLanguage();
  if (!LANGUAGES.includes(language)) return Promise.resolve();
  const pending = loading.get(language) ?? load(language);
  loading.set(language, pending);
  return pending;
}

/** Translates a text, and fills in its placeholders: `t('Remove {name}?', { name })`. Call it while drawing. */
export function t(english: string, values: Record<string, string | number> = {}): string {
  const language = currentLanguage();
  const text = language === 'en' ? english : (haWord(english) ?? loaded.get(language)?.[english] ?? english);
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => String(values[name] ?? placeholder));
}

/** Marks a text in a table, which goes through `t` when it is drawn, so that the test of the languages finds it. */
export const phrase = (english: string): string => english;
