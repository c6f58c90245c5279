// The files that are installed beside the module, and that a page fetches only when it needs them.
import { ProblemError } from '../../problems';

/** Home Assistant lets browsers keep these files for a month, so the address changes with each download and release. */
function addressOf(name: string): string {
  const own = new URL(import.meta.url);
  const address = new URL(name, own);
  address.search = own.search;
  address.searchParams.set('release', BOBBIN_VERSION);
  return address.href;
}

export async function importOwnFile<Exports = unknown>(name: string): Promise<Exports> {
  try {
    return await import(/* @vite-ignore */ addressOf(name));
  } catch {
    throw new ProblemError({
      kind: 'config',
      where: name,
      what: 'This file of Bobbin could not be loaded.',
      mend: 'If you installed by hand, copy all the files of the release into the folder of bobbin.js. Then reload the page.',
    });
  }
}
