import ts from 'typescript';

/** js-yaml builds all its schemas and patterns as it loads. Marked as pure, those that nothing uses are left out. */
export const shakeYaml = () => ({
  name: 'shake-yaml',
  transform(code, id) {
    if (!id.endsWith('js-yaml.mjs')) return null;
    const source = ts.createSourceFile(id, code, ts.ScriptTarget.Latest);
    const made = source.statements
      .filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => declarationList.declarations.map(({ initializer }) => initializer))
      .filter(
        (value) =>
          value && (ts.isCallExpression(value) || ts.isNewExpression(value) || ts.isTaggedTemplateExpression(value)),
      );
    for (const { pos, end } of made.reverse()) {
      code = `${code.slice(0, pos)} /*#__PURE__*/ (() => (${code.slice(pos, end)}))()${code.slice(end)}`;
    }
    // Our messages give the line's number, and never its excerpt.
    code = code.replace('mark.snippet = makeSnippet(mark);', '');
    return { code, map: null };
  },
});
