// A template's result becomes config, and may hold an entity's text. That text must not become a script or a template
// in the built card, nor HTML in a button.
import { asHtml, withMarkupSetAside } from '../../button/templates/jinja-markup';

/** `[[[`, `{{` or `{%`. */
const OPENER = /\[\[\[|\{[{%]/;
/** A script, a Jinja tag, or the start of one that never ends. */
const RUNNABLE = /\[\[\[[^]*?(?:\]\]\]|$)|\{\{[^]*?(?:\}\}|$)|\{%[^]*?(?:%\}|$)/g;
/** The sign after which an opener is broken. */
const FIRST_SIGN = /\[(?=\[\[)|\{(?=[{%])/g;
/** It has no width, so the text reads the same. */
const BREAK = '\u2060';

const HTML_OPTIONS = ['name', 'label', 'state_display', 'tooltip', 'custom_fields'];
const HTML_TAG = /<[a-z/]/i;

/** A billet stands in the template as a quoted string, with its line breaks and quotes escaped. */
const withoutSpacing = (text: string) => text.replace(/\\[nrt]|[\s\\]/g, '');

/** Breaks each script and Jinja tag in a result that its template does not spell out. */
export function disarm(result: string, template: string): string {
  if (!OPENER.test(result)) return result;
  return result.replace(RUNNABLE, (runnable) => {
    // Jinja may stand inside a typed script, which then comes out changed. What it puts there is the author's care.
    const isTyped = runnable.startsWith('[')
      ? template.includes('[[[')
      : withoutSpacing(template).includes(withoutSpacing(runnable));
    return isTyped ? runnable : runnable.replace(FIRST_SIGN, `$&${BREAK}`);
  });
}

/** Whether a value under this key of a card's config is shown as HTML. */
export const isHtmlOption = (cardType: unknown, key: string): boolean =>
  cardType === 'custom:button-card' && (HTML_OPTIONS.includes(key) || key === 'state');

export interface HtmlGuard {
  template: string;
  finish(result: string): string;
}

/** As in a button's own Jinja, typed markup is HTML and what tags give is text. Undefined if the tags build markup themselves. */
export function guardHtml(template: string, definitions: string): HtmlGuard | undefined {
  const setAside = withMarkupSetAside(template);
  if (template.includes('[[[') || HTML_TAG.test(definitions + setAside)) return undefined;
  return { template: setAside, finish: asHtml };
}
