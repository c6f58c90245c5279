// npm run schema:check -- FILE [CONFIG_FOLDER]: holds a dashboard, with all that it includes, to the JSON schema.
import { resolve } from 'node:path';
import { isMap } from '../../src/input/values';
import { fail } from '../../test/harness/shell';
import { readDashboard } from '../compare/dashboard-file';
import { CARD_TABLES } from './schema';
import { findingsIn } from './validate';

const [file, configFolder] = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? '.', path));
if (!file) fail('Name a dashboard, and its config folder if that is another: npm run schema:check -- FILE [FOLDER]');

function read() {
  try {
    return readDashboard(file, configFolder);
  } catch (error) {
    return fail(error instanceof Error ? error.message : String(error));
  }
}

function cardsIn(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const isOurs = isMap(value) && Object.hasOwn(CARD_TABLES, String(value.type));
  return Object.values(value).reduce((count: number, inner) => count + cardsIn(inner), isOurs ? 1 : 0);
}

const dashboard = read();
const { refused, doubted } = findingsIn(dashboard);
for (const [verdict, findings] of Object.entries({ Refused: refused, Doubted: doubted })) {
  for (const { path, value, why } of findings) {
    console.log(`${verdict}: ${path} is ${JSON.stringify(value).slice(0, 80)}\n    ${why}`);
  }
}
const templates = isMap(dashboard.button_card_templates) ? Object.keys(dashboard.button_card_templates).length : 0;
console.log(
  `${cardsIn(dashboard)} cards, ${templates} templates: ${refused.length} refused, ${doubted.length} doubted`,
);
process.exitCode = refused.length ? 1 : 0;
