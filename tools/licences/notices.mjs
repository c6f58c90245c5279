// A rollup plugin that ends each bundle with the licences of the packages that are in it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folder of the package that a file belongs to, as in `/repo/node_modules/@lit/reactive-element`. */
const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

/** A title such as "MIT License", if there is one, and then one or more lines of copyright. */
const HEADING = /^(?:.*\n\s*)?((?:Copyright\b.*\n\s*)+)/;

function textOf(folder, fileName) {
  const file = readdirSync(folder).find((name) => fileName.test(name));
  return file && readFileSync(join(folder, file), 'utf8').replaceAll('\r', '').trim();
}

function licenceOf(folder) {
  const { name } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const text = textOf(folder, /^(licen[cs]e|copying)(\.\w+)?$/i);
  if (!text) throw new Error(`The package ${name} has no licence file, so it cannot go into a bundle.`);
  const [heading = '', copyright = ''] = HEADING.exec(text) ?? [];
  // The Apache licence asks that a package's NOTICE file be passed on too.
  const notice = textOf(folder, /^notice(\.\w+)?$/i) ?? '';
  return { name, owner: `${copyright}${notice}`.trim(), terms: text.slice(heading.length) };
}

function groupedBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

/** Packages break the same terms into different lines, and some change the quotation marks. */
const wordingOf = ({ terms }) => terms.replace(/\s+/g, ' ').replaceAll("'", '"');

function sectionFor(licences) {
  const owners = groupedBy(licences, ({ owner }) => owner).map((owned) =>
    [owned.map(({ name }) => name).join(', '), owned[0].owner].filter(Boolean).join('\n'),
  );
  return [...owners, licences[0].terms].join('\n\n');
}

/** A comment with each package's name and copyright. Terms that several share are given once, after their names. */
export function noticesFor(folders) {
  const sections = groupedBy(folders.map(licenceOf), wordingOf).map(sectionFor);
  return `/*! Licences\n\n${sections.join('\n\n----\n\n').replaceAll('*/', '* /')}\n*/\n`;
}

/** `ownFolder` holds the project's own licence, which comes first. */
export const licenceNotices = (ownFolder) => ({
  name: 'licence-notices',
  // After the minifier, and at the end of the file, so that the source map still fits.
  generateBundle(_options, chunks) {
    for (const chunk of Object.values(chunks).filter(({ type }) => type === 'chunk')) {
      const kept = Object.entries(chunk.modules).filter(([, { renderedLength }]) => renderedLength > 0);
      const folders = new Set(kept.flatMap(([file]) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
      chunk.code += noticesFor([ownFolder, ...[...folders].sort()]);
    }
  },
});
