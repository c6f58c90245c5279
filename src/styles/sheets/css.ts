// Each text of CSS is parsed once, and shared for as long as anything uses it.
import { noteMentions } from '../../ha/styling/style-variables';
import { countsChildren } from './counting';

export interface Css {
  text: string;
  countsChildren: boolean;
  /** Absent where the text needs a `<style>`. */
  sheet?: CSSStyleSheet;
}

/** The attribute that tells our `<style>` elements from those of a card. */
export const OUR_MARK = 'bobbin';

const COMMENT = /\/\*[^]*?\*\//g;
const FONT_FACE = /@font-face\s*\{[^}]*\}/gi;

const fonts = new Set<string>();
const byText = new Map<string, WeakRef<Css>>();
const unused = new FinalizationRegistry<string>((text) => {
  // The text may have come back into use since.
  if (!byText.get(text)?.deref()) byText.delete(text);
});

export function styleElement(text: string): HTMLStyleElement {
  const element = document.createElement('style');
  element.toggleAttribute(OUR_MARK);
  element.textContent = text;
  return element;
}

/** Browsers ignore a font that is declared inside a shadow root. */
function declareFontsInPage(rules: string): void {
  for (const font of rules.match(FONT_FACE) ?? []) {
    if (!fonts.has(font)) document.head.append(styleElement(font));
    fonts.add(font);
  }
}

/** Sees to the fonts and the `--uix-` variables in a new text. Gives it back without its comments. */
export function noteRules(text: string): string {
  const rules = text.replace(COMMENT, '');
  noteMentions(rules);
  declareFontsInPage(rules);
  return rules;
}

export function cssFor(text: string): Css {
  const known = byText.get(text)?.deref();
  if (known) return known;
  const rules = noteRules(text);
  const css: Css = { text, countsChildren: countsChildren(rules) };
  byText.set(text, new WeakRef(css));
  unused.register(css, text);
  // A constructed sheet drops its imports.
  if (!/@import/i.test(rules) && document.adoptedStyleSheets) {
    css.sheet = new CSSStyleSheet();
    css.sheet.replaceSync(text);
  }
  return css;
}
