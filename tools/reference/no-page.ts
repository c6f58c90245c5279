// The tables of sparks and services stand beside code that names these two as it loads. Import this before them.
Object.assign(globalThis, { window: globalThis, HTMLElement: Object });
