// npm run reference
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../test/harness/paths';
import { progress } from '../../test/harness/shell';
import { allPages } from '../manual/pages';
import { withCurrentTables } from './markdown';

for (const { path, text } of allPages()) {
  const current = withCurrentTables(text);
  if (current === text) continue;
  writeFileSync(join(ROOT, path), current);
  progress(`Updated ${path}`);
}
