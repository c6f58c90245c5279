import ts from 'typescript';

// Only what is safe in any piece of a literal: spaces before a colon matter in selectors, and around + in calc().
const squeezeCss = (text) =>
  text
    .replace(/\/\*[\s\S]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,]) ?/g, '$1')
    .replace(/: /g, ':')
    .replace(/\( /g, '(')
    .replace(/ \)/g, ')')
    .replace(/;}/g, '}');

// A line break next to a tag is only layout of the source. It would become a text node in every card.
const squeezeHtml = (text) =>
  text
    .replace(/>\s*\n\s*/g, '>')
    .replace(/\s*\n\s*(?=<|\/?>)/g, '')
    .replace(/\s*\n\s*/g, ' ');

const SQUEEZE = { css: squeezeCss, html: squeezeHtml };

/** Removes the source's indentation from Lit's `css` and `html` literals. */
export function minifyLiterals() {
  return {
    name: 'minify-literals',
    transform(code, id) {
      if (!id.endsWith('.ts') || !/\b(css|html)`/.test(code)) return null;
      const file = ts.createSourceFile(id, code, ts.ScriptTarget.Latest);
      const pieces = [];
      (function visit(node) {
        const squeeze = ts.isTaggedTemplateExpression(node) && SQUEEZE[node.tag.getText(file)];
        if (squeeze) {
          const { head, templateSpans } = node.template;
          for (const piece of head ? [head, ...templateSpans.map((span) => span.literal)] : [node.template]) {
            const start = piece.getStart(file) + 1;
            pieces.push({ start, end: start + piece.rawText.length, text: squeeze(piece.rawText) });
          }
        }
        ts.forEachChild(node, visit);
      })(file);
      for (const { start, end, text } of pieces.sort((a, b) => b.start - a.start)) {
        code = code.slice(0, start) + text + code.slice(end);
      }
      return { code, map: null };
    },
  };
}
