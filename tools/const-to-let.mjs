import { parse } from 'acorn';

/** With one keyword for both, the minifier joins more declarations. The compiler has checked that no constant is assigned. */
export const constToLet = () => ({
  name: 'const-to-let',
  renderChunk(code) {
    const tokens = [];
    parse(code, { ecmaVersion: 'latest', sourceType: 'module', onToken: tokens });
    const pieces = [];
    let copied = 0;
    tokens.forEach(({ type, start, end }, index) => {
      // The word can also be the name of a property.
      const declares = type.keyword === 'const' && /^(name|\[|\{)$/.test(tokens[index + 1].type.label);
      if (!declares || /\.$/.test(tokens[index - 1]?.type.label)) return;
      pieces.push(code.slice(copied, start), 'let');
      copied = end;
    });
    return { code: pieces.join('') + code.slice(copied), map: null };
  },
});
