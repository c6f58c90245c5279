// Shares a root's list of adopted sheets with the card that owns the root.

export type Root = Document | ShadowRoot;

const LIST = 'adoptedStyleSheets';

const oursIn = new WeakMap<Root, CSSStyleSheet[]>();

/** The browser's own list, past any accessor of ours on the root itself. */
const realList = (root: Root): CSSStyleSheet[] => Reflect.get(Object.getPrototypeOf(root), LIST, root);

const theirsIn = (root: Root) => realList(root).filter((sheet) => !oursIn.get(root)?.includes(sheet));

/** Ours go first, because an element's own sheets win ties against a `<style>`. */
function setList(root: Root, theirs: Iterable<CSSStyleSheet>): void {
  Reflect.set(Object.getPrototypeOf(root), LIST, [...(oursIn.get(root) ?? []), ...theirs], root);
}

/** The card sees and sets only its own sheets. It could otherwise drop ours, or rewrite one that other cards share. */
const OWN_SHEETS_ONLY: PropertyDescriptor = {
  configurable: true,
  get(this: ShadowRoot) {
    return new Proxy(theirsIn(this), {
      set: (sheets, key, value) => {
        const done = Reflect.set(sheets, key, value);
        setList(this, sheets.filter(Boolean));
        return done;
      },
    });
  },
  set(this: ShadowRoot, sheets: Iterable<CSSStyleSheet>) {
    setList(this, sheets);
  },
};

export function adopt(root: Root, sheets: CSSStyleSheet[], { guarded }: { guarded: boolean }): void {
  if (guarded && !oursIn.has(root)) Object.defineProperty(root, LIST, OWN_SHEETS_ONLY);
  const theirs = theirsIn(root);
  oursIn.set(root, sheets);
  setList(root, theirs);
}
