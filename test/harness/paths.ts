import { homedir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..', '..');
export const BUNDLE = join(ROOT, 'dist', 'bobbin.js');
export const INTEGRATION = join(ROOT, 'custom_components', 'browser_mod');
export const COVERAGE = join(ROOT, '.run', 'coverage');

/** Python, Home Assistant and the tools: large, so kept outside the checkout and shared by all of them. */
export const CACHE =
  process.env.BOBBIN_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'bobbin');

/** Finds the address of any of the bundles, such as `/local/bobbin.js` or `/browser_mod_panels.js`. */
export const OWN_SCRIPT = /\/(bobbin|browser_mod|companion|panels)[^/\s]*\.js/;
