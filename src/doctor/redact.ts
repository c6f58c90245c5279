import { walk } from '../input/walk';

const HIDDEN = '[hidden]';

/** `pin`, `door_code` or `api-key`, and not `spinner`. */
const SECRET_KEY = /(?:^|[_-])(?:pin|code|pass(?:word|code)?|secret|token|(?:api)?key)(?:$|[_-])/i;

/** To hide a shorter value would garble the report. */
const SHORTEST_SECRET = 3;

/** `pin`, `_password` or `authToken`, and any closing quote or bracket after it. */
const SECRET_NAME = /(?:\b|_)(?:pin|code|pass\w*|secret|\w*token|\w*key|authSig)['"\]]*/.source;
/** `:`, `=`, `===` or `!=`. */
const SET_OR_COMPARED = /\s*(?:[!=]=+|[:=])\s*/.source;
/** Text in quotes, which may have been cut short, or a bare word. */
const VALUE = /'[^']*'?|"[^"]*"?|[^\s&'",;)]+/.source;

/** All of a match is hidden, except for its group `before`. */
const LOOKS_SECRET = [
  // pin === '0815'
  new RegExp(`(?<before>${SECRET_NAME}${SET_OR_COMPARED})(?:${VALUE})`, 'gi'),
  // Authorization: Bearer abc.def
  /(?<before>Bearer\s+)\S+/gi,
  // rtsp://admin:hunter2@camera
  /(?<before>:\/\/)[^/\s@]+(?=@)/g,
  // A web token, which starts with eyJ, or a long run of hex digits.
  /(?<before>)(?:eyJ[\w.-]{8,}|[\da-f]{32,})/gi,
  // '4711', which may be a PIN under any name.
  /(?<before>['"`])\d{4,}(?=\k<before>)/g,
];

/** What the config holds under a secret's name. The longest come first, as one may contain another. */
function secretsIn(config: unknown): string[] {
  const secrets: string[] = [];
  walk(config, (value, path) => {
    if (typeof value !== 'string' && typeof value !== 'number') return;
    const key = path[path.length - 1] ?? '';
    if (SECRET_KEY.test(key) && String(value).length >= SHORTEST_SECRET) secrets.push(String(value));
  });
  return secrets.sort((a, b) => b.length - a.length);
}

/** Removes the config's secrets, and whatever looks like one, from a text that will be shared. */
export function redact(text: string, config: unknown): string {
  let safe = text;
  for (const secret of secretsIn(config)) safe = safe.split(secret).join(HIDDEN);
  for (const pattern of LOOKS_SECRET) safe = safe.replace(pattern, `$<before>${HIDDEN}`);
  return safe;
}
