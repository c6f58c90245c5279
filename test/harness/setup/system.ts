// The system's own packages. Root on a system with apt gets them installed; anyone else is told the command.
import { fail, findOnPath, isRoot, outputOf, progress, succeeds } from '../shell';

export interface SystemPackage {
  name: string;
  isPresent(): boolean;
  apt: string[];
  /** For a package whose recommendations are large and of no use here. */
  skipsRecommended?: boolean;
  /** What to do where there is no apt. */
  elsewhere: string;
}

export const COMPILER: SystemPackage = {
  name: 'a C++ compiler',
  isPresent: () => Boolean(findOnPath('c++', 'g++', 'clang++')),
  apt: ['g++'],
  elsewhere: 'sudo dnf install gcc-c++ on Fedora, xcode-select --install on macOS',
};

export const UV_OR_PIP: SystemPackage = {
  name: 'uv or pip',
  isPresent: () => Boolean(findOnPath('uv') ?? outputOf('python3', ['-c', 'import pip; print(pip)'])),
  apt: ['python3-pip'],
  elsewhere: 'sudo dnf install uv on Fedora, brew install uv on macOS',
};

export const GIT: SystemPackage = {
  name: 'git',
  isPresent: () => Boolean(findOnPath('git')),
  apt: ['git'],
  elsewhere: 'sudo dnf install git on Fedora, xcode-select --install on macOS',
};

export const PS: SystemPackage = {
  name: 'ps',
  isPresent: () => Boolean(findOnPath('ps')),
  apt: ['procps'],
  elsewhere: 'sudo dnf install procps-ng on Fedora',
};

export function howToInstall(missing: SystemPackage[], hasApt: boolean): string {
  const steps = hasApt
    ? [`sudo apt install ${missing.flatMap(({ apt }) => apt).join(' ')}`]
    : missing.map(({ name, elsewhere }) => `${name}: ${elsewhere}`);
  const names = missing.map(({ name }) => name).join(', ');
  return `This system lacks ${names}. Install what is missing, and run this again:\n\n    ${steps.join('\n    ')}\n`;
}

function installWithApt(packages: SystemPackage[]): void {
  const aptGet = (...args: string[]) =>
    succeeds('apt-get', ['-y', '-qq', ...args], {
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  aptGet('update');
  for (const { apt, skipsRecommended } of packages) {
    progress(`Installing ${apt.join(', ')}`);
    aptGet('install', ...(skipsRecommended ? ['--no-install-recommends'] : []), ...apt);
  }
}

/** Stops unless all are there, and then names all that are missing at once. */
export function ensureSystemPackages(...packages: SystemPackage[]): void {
  const findMissing = () => packages.filter((each) => !each.isPresent());
  let missing = findMissing();
  const hasApt = Boolean(findOnPath('apt-get'));
  if (missing.length && isRoot && hasApt) {
    installWithApt(missing);
    missing = findMissing();
  }
  if (missing.length) fail(howToInstall(missing, hasApt));
}
