import { walk } from '../input/walk';

const HIDDEN = '[hidden]';
const SECRET_KEY = /(^|[_-])(pin|code|pass(word|code)?|secret|token|(api)?key)($|[_-])/i;

const PATTERNS = [
  // A name that suggests a secret, and what it is set to or compared with.
  /((?:\b|_)(?:pin|code|pass\w*|secret|\w*token|\w*key|authSig)['"\]]*\s*(?:[!=]=+|[:=])\s*)(?:'[^']*'?|"[^"]*"?|[^\s&'",;)]+)/gi,
  /(Bearer\s+)\S+/gi,
  /(:\/\/)[^/\s@]+(?=@)/g,
  // Long tokens, and digits in quotes, which may be a PIN under any name.
  /()(?:eyJ[\w.-]{8,}|[\da-f]{32,})/gi,
  /(['"`])\d{4,}(?=\1)/g,
];

/** Removes what the config holds under a secret's name, and whatever looks like a secret, from a text that will be shared. */
export function redact(text: string, config: unknown): string {
  const secrets: string[] = [];
  walk(config, (value, path) => {
    const isText = typeof value === 'string' || typeof value === 'number';
    if (isText && String(value).length > 2 && SECRET_KEY.test(path[path.length - 1] ?? '')) secrets.push(String(value));
  });
  const longestFirst = secrets.sort((a, b) => b.length - a.length);
  const known = longestFirst.reduce((rest, secret) => rest.split(secret).join(HIDDEN), text);
  return PATTERNS.reduce((rest, pattern) => rest.replace(pattern, `$1${HIDDEN}`), known);
}
