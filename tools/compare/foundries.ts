// UIX takes foundries only through its integration. Bobbin gets the same ones at the root of the dashboard.
import { isMap, type PlainMap } from '../../src/input/values';
import { toYaml } from '../../test/harness/ha/config-folder';
import type { HomeAssistantInstance } from '../../test/harness/ha/instance';

const FILE = 'compared-foundries.yaml';

/** Such a foundry acts on every forge of the page. */
export const isGlobal = (name: string): boolean => /^global(_|$)/.test(name);

/** The global ones, those whose name occurs in the config or in one of those, and so on. */
export function foundriesFor(config: unknown, all: unknown, found: PlainMap = {}): PlainMap {
  const text = JSON.stringify(config) ?? '';
  if (!text.includes('custom:uix-forge') && !Object.keys(found).length) return found;
  for (const [name, foundry] of Object.entries(isMap(all) ? all : {})) {
    if (name in found || !(isGlobal(name) || text.includes(name))) continue;
    found[name] = foundry;
    foundriesFor(foundry, all, found);
  }
  return found;
}

/** A foundry file of UIX's, which changes them all in one go. */
export class FoundryFile {
  private written: string | undefined;

  constructor(private readonly ha: HomeAssistantInstance) {}

  async set(foundries: PlainMap): Promise<void> {
    const text = toYaml({ uix_foundries: foundries });
    const isNew = this.written === undefined;
    if (isNew ? !Object.keys(foundries).length : text === this.written) return;
    this.written = text;
    this.ha.writeFile(FILE, text);
    await this.ha.ws(isNew ? { type: 'uix/add_foundry_file', file_path: FILE } : { type: 'uix/reload_foundry_files' });
    // UIX tells the pages once it has read the file, and this waits for a later reading.
    await this.ha.ws({ type: 'uix/get_foundries' });
  }
}
