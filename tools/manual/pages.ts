import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../test/harness/paths';

export interface ManualPage {
  /** From the root of the repository, such as `docs/guide/install.md` */
  path: string;
  text: string;
}

export const filesUnder = (folder: string, ending: string): string[] =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name))
    .sort();

export const readPage = (path: string): ManualPage => ({ path, text: readFileSync(join(ROOT, path), 'utf8') });

export const allPages = (): ManualPage[] => ['README.md', ...filesUnder('docs', '.md')].map(readPage);
