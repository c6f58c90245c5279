// The build puts this file around the whole of dist/bobbin.js: `index.ts`, with all that it imports, takes the place of
// the call to `bundledCode`.
//
// Home Assistant replaces HTMLElement and customElements as it starts, so nothing that extends them, Lit included, may be
// evaluated before its root element is defined. An import cannot wait for that: a static one runs first, a dynamic one
// needs a second file and never runs at once, and top-level await is broken in Safari 15.

/* global BOBBIN_VERSION, bundledCode */

/** The app's, and that of a Cast receiver. */
const ROOT_ELEMENTS = ['home-assistant', 'hc-main'];

function startOnce() {
  // Another copy, loaded from another address, has started.
  if (window.bobbin) return;
  window.bobbin = { version: BOBBIN_VERSION };
  bundledCode();
}

if (ROOT_ELEMENTS.some((tag) => customElements.get(tag))) {
  startOnce();
} else {
  void Promise.race(ROOT_ELEMENTS.map((tag) => customElements.whenDefined(tag))).then(startOnce);
}
