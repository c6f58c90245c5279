import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import resolve from '@rollup/plugin-node-resolve';
import { licenceNotices } from './tools/licences/notices.mjs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const SERVED = 'custom_components/browser_mod/frontend';
const [beforeCode, afterCode] = readFileSync('src/start-up.js', 'utf8').split('bundledCode();');

/** js-yaml's main build has class fields, which are newer than ES2021. It also ships this one, which has none. */
const yamlForBrowsers = {
  name: 'js-yaml-for-browsers',
  resolveId(name, importer) {
    return name === 'js-yaml' ? this.resolve('js-yaml/browser', importer) : null;
  },
};

/** The plugin compiles all of src/ as each bundle starts. It keeps the results, so the first time serves them all. */
function compilingOnce(plugin) {
  let hasCompiled = false;
  return {
    ...plugin,
    buildStart(options) {
      if (!hasCompiled) plugin.buildStart.call(this, options);
      hasCompiled = true;
    },
  };
}

// The plugins are imported on demand, as loading TypeScript alone takes as long as a draft build.
async function releasePlugins() {
  const { default: typescript } = await import('@rollup/plugin-typescript');
  const { default: terser } = await import('@rollup/plugin-terser');
  return [
    // Checking the types is left to `npm test -- types`, so only the smallest library of them is read.
    compilingOnce(typescript({ compilerOptions: { noCheck: true, lib: ['es5'], sourceMap: true } })),
    terser({
      ecma: 2020,
      module: true,
      maxWorkers: 1,
      // A function that is moved into its one caller shares that caller's closure, and keeps all of it in memory.
      compress: { reduce_funcs: false },
      format: { comments: false },
    }),
  ];
}

/** For `test:file` and `watch`, which build at every run: the types are stripped, and nothing is minified. */
async function draftPlugins() {
  const { transform } = await import('esbuild');
  const options = {
    loader: 'ts',
    target: 'es2021',
    sourcemap: true,
    tsconfigRaw: readFileSync('tsconfig.json', 'utf8'),
  };
  return [{ name: 'strip-types', transform: (code, file) => (file.endsWith('.ts') ? transform(code, options) : null) }];
}

/** custom-card-helpers imports a date library that rollup warns about. None of it ends up in a bundle. */
function skipKnownWarning(warning, warn) {
  const isKnown = warning.code === 'THIS_IS_UNDEFINED' && warning.id?.includes('@formatjs');
  if (!isKnown) warn(warning);
}

const compilers = process.env.BOBBIN_FAST_BUILD ? draftPlugins() : releasePlugins();

const bundle = (input, file, { before = '', after = '' } = {}) => ({
  input,
  onwarn: skipKnownWarning,
  plugins: [
    yamlForBrowsers,
    resolve({ browser: true, extensions: ['.ts', '.mjs', '.js'] }),
    compilers,
    licenceNotices('.'),
  ],
  output: {
    file,
    format: 'es',
    inlineDynamicImports: true,
    intro: `const BOBBIN_VERSION = '${version}';\n${before}`,
    outro: after,
    // The build is repeatable, so `npm run trace` makes the map when it is needed, and none is shipped.
    sourcemap: 'hidden',
  },
});

const LANGUAGES = 'src/words/languages';

/** A module is fetched and kept as the others are, where a JSON file would need code of its own. */
const language = (name) => ({
  input: `${LANGUAGES}/${name}`,
  plugins: [{ name: 'json-as-module', transform: (json) => `export default ${JSON.stringify(JSON.parse(json))};` }],
  output: { file: `dist/bobbin-${basename(name, '.json')}.js`, format: 'es' },
});

export default [
  bundle('src/index.ts', 'dist/bobbin.js', { before: beforeCode, after: afterCode }),
  bundle('src/editing/index.ts', 'dist/bobbin-editing.js'),
  ...readdirSync(LANGUAGES).map(language),
  bundle('src/panels/index.ts', `${SERVED}/panels.js`),
  bundle('src/companion/index.ts', `${SERVED}/companion.js`),
];
