// Finds the CSS variables that a card's own rules read for a property of an element.
import { hostAround } from '../../../ha/core/tree';
import { isPublicVariable } from '../../../ha/picker/roles';

const USE = /var\(\s*(--[\w-]+)/g;
const DECLARATION = /([\w-]+)\s*:([^;]*var\([^;]*)/g;
const MOST_VARIABLES = 12;

function styleRules(rules: CSSRuleList): CSSStyleRule[] {
  return [...rules].flatMap((rule) => {
    if (rule instanceof CSSStyleRule) return [rule];
    return 'cssRules' in rule && rule.cssRules instanceof CSSRuleList ? styleRules(rule.cssRules) : [];
  });
}

function rulesIn(root: ShadowRoot | null | undefined): CSSStyleRule[] {
  const sheets = root ? [...root.styleSheets, ...(root.adoptedStyleSheets ?? [])] : [];
  return sheets.flatMap((sheet) => {
    try {
      return styleRules(sheet.cssRules);
    } catch {
      // A sheet from another address cannot be read.
      return [];
    }
  });
}

function mayMatch(element: Element, selector: string): boolean {
  try {
    return element.matches(selector.replace(/::?(?:before|after)|:host(?:\([^ ]*\))? /g, ''));
  } catch {
    return false;
  }
}

/** May give too much: each variable is tried before it is used. */
function declarationsOn(element: Element): string {
  const rules = [
    ...rulesIn(hostAround(element)?.shadowRoot).filter(({ selectorText }) => mayMatch(element, selectorText)),
    ...rulesIn(element.shadowRoot).filter(({ selectorText }) => /:host(?:\(.*\))?(?:,|$)/.test(selectorText)),
    ...rulesIn(element.assignedSlot && hostAround(element.assignedSlot)?.shadowRoot).filter(({ selectorText }) =>
      selectorText.includes('::slotted'),
    ),
  ];
  return [element.getAttribute('style'), ...rules.map(({ style }) => style.cssText)].join(';');
}

/** `background` and `background-color` are kin, and so are `font` and `font-size`. */
const areKin = (one: string, other: string) =>
  one === other || other.startsWith(`${one}-`) || one.startsWith(`${other}-`);

/** Those that the property reads, and those that they read in turn. `elements` are an element and those around it. */
export function variablesBehind(elements: Element[], property: string): string[] {
  const declarations = [...elements.map(declarationsOn).join(';').matchAll(DECLARATION)];
  const found = new Set([property]);
  for (const wanted of found) {
    for (const [, name = '', value = ''] of declarations) {
      if (wanted === property ? !areKin(name, wanted) : name !== wanted) continue;
      for (const [, variable = ''] of value.matchAll(USE)) found.add(variable);
    }
  }
  const names = [...found].slice(1).filter((name) => !name.startsWith('--_'));
  return [...names.filter(isPublicVariable), ...names.filter((name) => !isPublicVariable(name))].slice(
    0,
    MOST_VARIABLES,
  );
}

/** One that the whole page has is a theme's, and a card reads it only in some states, or for many things. */
export const isThemeWide = (name: string): boolean =>
  getComputedStyle(document.documentElement).getPropertyValue(name) !== '';
