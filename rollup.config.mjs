import { existsSync, readFileSync } from 'node:fs';
import resolve from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import esbuild, { minify } from 'rollup-plugin-esbuild';
import { constToLet } from './tools/const-to-let.mjs';
import { minifyLiterals } from './tools/minify-literals.mjs';
import { shakeYaml } from './tools/shake-yaml.mjs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const SERVED = 'custom_components/browser_mod/frontend';

// Home Assistant replaces HTMLElement and customElements as it starts. Code that ran earlier would extend the
// old ones, so nothing at all runs until the root element is defined. A second copy of the module does nothing.
const startOnceReady = {
  intro: `const roots = ['home-assistant', 'hc-main'];
    const start = () => { if (window.bobbin) return; window.bobbin = { version: '${version}' };`,
  outro: `};
    if (roots.some((tag) => customElements.get(tag))) start();
    else Promise.race(roots.map((tag) => customElements.whenDefined(tag))).then(start);`,
};

// Each of the two minifiers finds some savings that the other does not.
const minifiers = () => [
  constToLet(),
  minify({ target: 'es2021' }),
  terser({ ecma: 2020, module: true, maxWorkers: 1, compress: { passes: 2 }, format: { comments: false } }),
];

const bundle = (input, files, wrapper) => ({
  input,
  plugins: [
    resolve({ browser: true, extensions: ['.ts', '.mjs', '.js'] }),
    minifyLiterals(),
    shakeYaml(),
    esbuild({
      target: 'es2021',
      include: /\.(ts|m?js)$/,
      exclude: [],
      loaders: { '.mjs': 'js' },
      define: { BOBBIN_VERSION: JSON.stringify(version) },
    }),
    ...(process.env.BOBBIN_FAST_BUILD ? [] : minifiers()),
  ],
  output: files.map((file) => ({
    file,
    format: 'es',
    inlineDynamicImports: true,
    ...wrapper,
  })),
});

export default [
  bundle('src/index.ts', ['dist/bobbin.js'], startOnceReady),
  ...['panels', 'companion']
    .filter((name) => existsSync(`src/${name}/index.ts`))
    .map((name) => bundle(`src/${name}/index.ts`, [`${SERVED}/${name}.js`])),
];
