import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { folderImports } from './tools/lint/folder-imports.mjs';
import { importCircles } from './tools/lint/import-circles.mjs';

const SHARED = ['ha', 'problems', 'input', 'jinja', 'locks', 'words'];

/** Imports point one way: each folder of src/ may use only these others. */
const MAY_IMPORT = {
  problems: [],
  input: ['problems'],
  ha: ['problems', 'input'],
  jinja: ['ha', 'problems', 'input'],
  locks: ['ha', 'problems', 'input', 'words'],
  words: ['ha', 'problems'],
  library: ['ha', 'problems', 'input'],
  // Its editor offers the view's popups.
  button: [...SHARED, 'library', 'popup'],
  styles: SHARED,
  keypad: SHARED,
  popup: SHARED,
  doctor: SHARED,
  browser: [...SHARED, 'popup'],
  forge: [...SHARED, 'library', 'styles', 'button'],
  // A bundle of its own, which an edit dialog fetches.
  editing: [...SHARED, 'library', 'styles', 'button', 'popup'],
  // Bundles of their own, which the integration serves.
  companion: [...SHARED, 'browser'],
  panels: [...SHARED, 'browser'],
};

/** Inside the button, each folder may use only those before it: config, then values, then DOM. */
const BUTTON_LAYERS = ['config', 'format', 'templates', 'actions', 'gestures', 'view', 'editor', 'card'];

function keepBelowLaterLayers(layer, index) {
  const regex = `^(\\.\\./)+(${BUTTON_LAYERS.slice(index + 1).join('|')})(/|$)`;
  const message = `src/button/${layer} comes before that folder.`;
  return {
    files: [`src/button/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

/** An expression is made of operands, and an operand may hold an expression. */
const RECURSIVE_GRAMMAR = ['src/jinja/syntax/expressions.ts', 'src/jinja/syntax/operands.ts'];

const PLAIN_STATEMENTS = {
  'no-sequences': ['error', { allowInParentheses: false }],
  'no-void': ['error', { allowAsStatement: true }],
  'no-return-assign': ['error', 'always'],
  'no-multi-assign': 'error',
  'no-cond-assign': ['error', 'always'],
  'no-implicit-coercion': 'error',
  'no-nested-ternary': 'error',
};

export default tseslint.config(
  { ignores: ['dist', 'custom_components', '.run'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] },
  },
  { files: ['src/**', 'tools/**', 'test/harness/**'], rules: PLAIN_STATEMENTS },
  {
    files: ['src/**/*.ts', 'tools/**/*.ts', 'test/harness/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/await-thenable': 'error',
      '@typescript-eslint/no-unnecessary-type-assertion': 'error',
    },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { bobbin: { rules: { 'folder-imports': folderImports, 'import-circles': importCircles } } },
    rules: {
      'bobbin/folder-imports': ['error', MAY_IMPORT],
      'bobbin/import-circles': ['error', { allow: [RECURSIVE_GRAMMAR] }],
    },
  },
  ...BUTTON_LAYERS.map(keepBelowLaterLayers).slice(0, -1),
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off', 'no-empty-pattern': 'off' } },
);
