// The `no-cycle` rules of the import plugins pass over type imports, and a circle of types ties files together just as well.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

/** The project's own files that `code` imports in any way, each with the offset of its name in the code. */
function importsIn(code, file) {
  return ts.preProcessFile(code).importedFiles.flatMap(({ fileName, pos }) => {
    if (!fileName.startsWith('.')) return [];
    const path = join(dirname(file), fileName).replace(/\.[jt]s$/, '');
    const target = [`${path}.ts`, join(path, 'index.ts')].find((candidate) => existsSync(candidate));
    return target ? [{ target, offset: pos }] : [];
  });
}

const known = new Map();

function filesImportedBy(file) {
  // An editor keeps the linter running while files change.
  const changed = statSync(file).mtimeMs;
  if (known.get(file)?.changed !== changed) {
    known.set(file, { changed, targets: importsIn(readFileSync(file, 'utf8'), file).map(({ target }) => target) });
  }
  return known.get(file).targets;
}

/** The shortest chain of imports from `start` to `goal`, with both ends, that `isAllowed` does not excuse. */
function chainBetween(start, goal, isAllowed) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    for (const next of filesImportedBy(file)) {
      if (next === goal) {
        if (!isAllowed([...chain, goal])) return [...chain, goal];
      } else if (!chains.has(next)) {
        chains.set(next, [...chain, next]);
      }
    }
  }
  return undefined;
}

/** An ESLint rule. Its option `allow` lists the groups of files that may import each other. */
export const importCircles = {
  meta: { schema: [{ type: 'object', properties: { allow: { type: 'array' } } }] },
  create(context) {
    const { filename, sourceCode, cwd } = context;
    const { allow = [] } = context.options[0] ?? {};
    const nameOf = (file) => relative(cwd, file);
    const isAllowed = (circle) => allow.some((group) => circle.every((file) => group.includes(nameOf(file))));
    return {
      Program() {
        for (const { target, offset } of importsIn(sourceCode.text, filename)) {
          const chain = chainBetween(target, filename, isAllowed);
          if (!chain) continue;
          const circle = [filename, ...chain].map(nameOf).join(' -> ');
          context.report({ loc: sourceCode.getLocFromIndex(offset), message: `These import each other: ${circle}` });
        }
      },
    };
  },
};
