import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const SHARED = ['ha', 'problems', 'input', 'jinja'];

/** Imports point one way: each folder of src/ may use only these others. */
const MAY_IMPORT = {
  problems: [],
  input: ['problems'],
  ha: ['problems', 'input'],
  jinja: ['ha', 'problems', 'input'],
  button: SHARED,
  styles: SHARED,
  keypad: SHARED,
  popup: SHARED,
  doctor: SHARED,
  browser: [...SHARED, 'popup'],
  // Bundles of their own, which the integration serves.
  companion: [...SHARED, 'browser'],
  panels: [...SHARED, 'browser'],
};

const oneWayImports = {
  create(context) {
    const folderOf = (url) => Object.keys(MAY_IMPORT).find((name) => `${url.pathname}/`.includes(`/src/${name}/`));
    const file = new URL(`file://${context.filename}`);
    const from = folderOf(file);
    const check = ({ source }) => {
      if (!source?.value?.startsWith('.') || !MAY_IMPORT[from]) return;
      const to = folderOf(new URL(source.value, file));
      if (to && to !== from && !MAY_IMPORT[from].includes(to)) {
        context.report({ node: source, message: `src/${from} may not import from src/${to}.` });
      }
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

export default tseslint.config(
  { ignores: ['dist', 'custom_components', '.run'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] },
  },
  {
    files: ['src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { bobbin: { rules: { 'one-way-imports': oneWayImports } } },
    rules: {
      'bobbin/one-way-imports': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/await-thenable': 'error',
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off', 'no-empty-pattern': 'off' } },
);
