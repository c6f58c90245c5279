// What a release changes in the project's own files. All is decided before anything is written.
import { format } from 'prettier';

const MANIFEST = 'custom_components/browser_mod/manifest.json';

/** Something that the person releasing has to mend. */
export class Refusal extends Error {}

export interface Plan {
  version: string;
  /** The repository's page, if package.json names one. */
  address?: string;
  /** The changelog's section for this version. */
  notes: string;
  /** The new text of each file, by its path. */
  files: Map<string, string>;
}

/** npm, Home Assistant and HACS all read these forms, and sort them alike. */
const VERSION = /^(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)(?:-beta\.([1-9]\d*))?$/;

/** A beta comes before the release that it leads to. */
function partsOf(version: string): number[] {
  const [, major, minor, patch, beta = Infinity] = VERSION.exec(version) ?? [];
  if (!major) throw new Refusal(`"${version}" is no version. Write it as 1.2.0 or 1.2.0-beta.1.`);
  return [major, minor, patch, beta].map(Number);
}

function checkVersion(version: string, present: string): void {
  const [next, last] = [partsOf(version), partsOf(present)];
  const differing = next.findIndex((part, index) => part !== last[index]);
  if (differing >= 0 && next[differing] < last[differing]) {
    throw new Refusal(`${version} is older than the present ${present}, so nobody would be offered it.`);
  }
}

/** `npm pkg fix` turns the short form into an object with a git address, so both are read. */
function addressOf(repository: string | { url?: string } | undefined): string | undefined {
  if (repository === undefined) return undefined;
  const written = typeof repository === 'string' ? repository : (repository.url ?? '');
  const [, name] =
    /^(?:github:|(?:git\+)?https:\/\/github\.com\/)?([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(written) ?? [];
  if (!name) {
    throw new Refusal(`HACS reads only GitHub. In package.json, write "repository": "github:OWNER/NAME".`);
  }
  return `https://github.com/${name}`;
}

function sectionOf(changelog: string, title: string): string | undefined {
  const section = changelog.split(/^## /m).find((text) => text.split('\n', 1)[0] === title);
  return section?.slice(title.length).trim();
}

function withSection(changelog: string, version: string): string {
  if (sectionOf(changelog, version)) return changelog;
  if (!sectionOf(changelog, 'Unreleased')) {
    throw new Refusal(`CHANGELOG.md says nothing of ${version}. List what changed for users under "## Unreleased".`);
  }
  return changelog.replace(/^## Unreleased$/m, `## ${version}`);
}

/** hassfest wants the domain, the name, and then the other keys by the alphabet. */
function manifestText({ domain, name, ...others }: Record<string, unknown>): Promise<string> {
  const sorted = Object.entries(others).sort(([one], [other]) => (one < other ? -1 : 1));
  const text = JSON.stringify({ domain, name, ...Object.fromEntries(sorted) }, null, 2);
  return format(text, { parser: 'json', printWidth: 120 });
}

const npmText = (json: object) => `${JSON.stringify(json, null, 2)}\n`;

export async function planRelease(read: (file: string) => string, asked?: string): Promise<Plan> {
  const project = JSON.parse(read('package.json'));
  const version: string = asked?.replace(/^v/, '') ?? project.version;
  checkVersion(version, project.version);
  const address = addressOf(project.repository);
  const changelog = withSection(read('CHANGELOG.md'), version);

  const lock = JSON.parse(read('package-lock.json'));
  for (const entry of [lock, lock.packages['']]) entry.version = version;
  const links = { documentation: address && `${address}#readme`, issue_tracker: address && `${address}/issues` };
  const files = new Map([
    ['package.json', npmText({ ...project, version })],
    ['package-lock.json', npmText(lock)],
    [MANIFEST, await manifestText({ ...JSON.parse(read(MANIFEST)), ...links, version })],
    ['CHANGELOG.md', changelog],
  ]);
  return { version, address, notes: sectionOf(changelog, version) ?? '', files };
}
