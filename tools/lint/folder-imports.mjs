import { dirname, resolve } from 'node:path';

/** `button` for `/any/where/src/button/view/icon.ts`. */
const folderOf = (path) => /.*\/src\/([^/]+)/.exec(path)?.[1];

/** An ESLint rule. Its option gives, for each folder of src/, the others that it may import from. */
export const folderImports = {
  meta: { schema: [{ type: 'object' }] },
  create(context) {
    const [mayImport] = context.options;
    const from = folderOf(context.filename);
    if (!mayImport[from]) return {};

    function check({ source }) {
      if (!source?.value?.startsWith('.')) return;
      const to = folderOf(resolve(dirname(context.filename), source.value));
      if (to !== from && to in mayImport && !mayImport[from].includes(to)) {
        context.report({ node: source, message: `src/${from} may not import from src/${to}.` });
      }
    }
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
