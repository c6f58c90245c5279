// Which elements carry a theme's variables, known without asking the browser to compute styles.
import { hasOwn } from '../../input/values';
import { currentHass } from '../core/hass';
import { hostOf, parentOf } from '../core/tree';

/** Where Home Assistant, and cards built on custom-card-helpers, note the theme that they set on an element. */
const MARKS = ['__themes', '_themes'] as const;
const VARIABLES = ['--uix-theme', '--card-mod-theme', '--uix_theme', '--card_mod_theme'];

interface Marked extends HTMLElement {
  __themes?: unknown;
  _themes?: unknown;
}

/** Has the fields that a view's `_applyTheme` reads, so that the method can theme any element. */
interface ViewStandIn {
  style: CSSStyleDeclaration;
  theme?: string;
  themes?: object;
}

const localThemes = new WeakMap<Element, ViewStandIn>();
let setByCss = false;

/** Once a style sheet names the theme, only the browser knows where that applies. */
export function expectThemeInCss(): void {
  setByCss = true;
}

const carriesTheme = (element: Marked) => element.__themes || element._themes || localThemes.has(element);

/** The inline styles of the themed elements at and around this one, nearest first. */
function themeStylesAround(element: Element): CSSStyleDeclaration[] {
  const styles: CSSStyleDeclaration[] = [];
  for (let around: HTMLElement | undefined = hostOf(element); around; around = parentOf(around)) {
    if (carriesTheme(around)) styles.push(around.style);
  }
  return styles;
}

/** The value that `--uix-theme`, or else one of its other spellings, has at the element. */
export function themeNameAt(element: Element): string | undefined {
  const styles = setByCss ? [getComputedStyle(element)] : themeStylesAround(element);
  for (const variable of VARIABLES) {
    for (const style of styles) {
      const name = style.getPropertyValue(variable).trim();
      if (name) return name;
    }
  }
  return undefined;
}

/** Sets a theme's variables on an element, or with no name removes them. True if there was anything to do. */
export function setLocalTheme(element: HTMLElement, theme: string | undefined): boolean {
  const last = localThemes.get(element);
  if (theme === undefined && !last?.theme) return false;
  const hass = currentHass();
  const container = customElements.get('hui-view-container');
  if (!container || (last?.theme === theme && last?.themes === hass?.themes)) return false;
  const standIn = last ?? { style: element.style };
  standIn.theme = theme;
  standIn.themes = hass?.themes;
  localThemes.set(element, standIn);
  Object.defineProperty(standIn, 'hass', { get: currentHass, configurable: true });
  const view: { _applyTheme(): void } = container.prototype;
  view._applyTheme.call(standIn);
  return true;
}

/** Calls back, before the next paint, when a theme was set on an element and names another `uix-theme` than before. */
export function watchThemeScopes(changed: (element: Element) => void): void {
  const names = new WeakMap<Element, string>();
  const checkName = (element: HTMLElement) => {
    const spellings = VARIABLES.map((variable) => element.style.getPropertyValue(variable));
    const name = spellings.join('\n').trim();
    if (name !== names.get(element)) changed(element);
    names.set(element, name);
  };
  for (const mark of MARKS) {
    const values = new WeakMap<Element, unknown>();
    Object.defineProperty(Element.prototype, mark, {
      configurable: true,
      get(this: HTMLElement) {
        return values.get(this);
      },
      set(this: HTMLElement, value) {
        values.set(this, value);
        // The mark is set before the variables are.
        queueMicrotask(() => checkName(this));
      },
    });
  }
}

/** A mark that was set before we started hides the watcher, so it is set again. */
export function adoptThemeScope(element: Marked): void {
  for (const mark of MARKS) {
    if (!hasOwn(element, mark)) continue;
    const value = element[mark];
    if (Reflect.deleteProperty(element, mark)) element[mark] = value;
  }
}
