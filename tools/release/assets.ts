// The files that are attached to a release.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { zipSync } from 'fflate';
import { BUNDLE, INTEGRATION, ROOT } from '../../test/harness/paths';

type Files = Map<string, Uint8Array>;

/** What Python and file managers leave behind. */
const LITTER = /(^|\/)(\.|__pycache__\/)/;

function filesIn(folder: string): Files {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((path) => !LITTER.test(path));
  return new Map(paths.sort().map((path) => [path, readFileSync(join(folder, path))]));
}

/** With a fixed date, the same files always give the same archive. */
function zipped(folderName: string, files: Files): Uint8Array {
  const content = { ...Object.fromEntries(files), LICENSE: readFileSync(join(ROOT, 'LICENSE')) };
  return zipSync({ [folderName]: content }, { level: 9, mtime: new Date(2000, 0, 1) });
}

/**
 * For a dashboard resource, HACS downloads a release's attachments and never looks in dist/, so each file is attached.
 * The Marketplace takes bobbin.zip in their place. For an integration, both take its folder from the tagged commit.
 */
export function releaseAssets(): Files {
  const resource = filesIn(dirname(BUNDLE));
  return new Map([
    ...resource,
    ['bobbin.zip', zipped('bobbin', resource)],
    ['browser_mod.zip', zipped('browser_mod', filesIn(INTEGRATION))],
  ]);
}
