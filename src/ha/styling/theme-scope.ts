// Which elements carry a theme's variables, known without asking the browser to compute styles.
import { hasOwn } from '../../input/values';
import { currentHass } from '../core/hass';
import { searchUp } from '../core/tree';

/** Where Home Assistant, and cards built on custom-card-helpers, note the theme that they set on an element. */
const MARKS = ['__themes', '_themes'];
const VARIABLES = ['--uix-theme', '--card-mod-theme', '--uix_theme', '--card_mod_theme'];

type Marked = HTMLElement & Record<string, unknown>;

const localThemes = new WeakMap<Element, { style: CSSStyleDeclaration; theme?: string; themes?: object }>();
let setByCss = false;

/** Once a style sheet names the theme, only the browser knows where that applies. */
export const expectThemeInCss = (): void => void (setByCss = true);

const carriesTheme = (element: HTMLElement) =>
  (element as Marked).__themes || (element as Marked)._themes || localThemes.has(element);

/** The value that `--uix-theme`, or else one of its other spellings, has at the element. */
export function themeNameAt(element: Element): string | undefined {
  const styles = setByCss ? [getComputedStyle(element)] : [];
  if (!setByCss) searchUp(element, (around) => void (carriesTheme(around) && styles.push(around.style)));
  for (const variable of VARIABLES) {
    for (const style of styles) {
      const name = style.getPropertyValue(variable).trim();
      if (name) return name;
    }
  }
}

/** Sets a theme's variables on an element, or with no name removes them. True if there was anything to do. */
export function setLocalTheme(element: HTMLElement, theme: string | undefined): boolean {
  const last = localThemes.get(element);
  if (theme === undefined && !last?.theme) return false;
  const hass = currentHass();
  const container = customElements.get('hui-view-container');
  if (!container || (last?.theme === theme && last?.themes === hass?.themes)) return false;
  // The view's method works on whatever has these fields.
  const standIn = Object.assign(last ?? { style: element.style }, { theme, themes: hass?.themes });
  localThemes.set(element, standIn);
  Object.defineProperty(standIn, 'hass', { get: currentHass, configurable: true });
  (container.prototype as { _applyTheme(): void })._applyTheme.call(standIn);
  return true;
}

/** Calls back, before the next paint, when a theme was set on an element and names another `uix-theme` than before. */
export function watchThemeScopes(changed: (element: Element) => void): void {
  const names = new WeakMap<Element, string>();
  for (const mark of MARKS) {
    const values = new WeakMap<Element, unknown>();
    Object.defineProperty(Element.prototype, mark, {
      configurable: true,
      get(this: HTMLElement) {
        return values.get(this);
      },
      set(this: HTMLElement, value) {
        values.set(this, value);
        queueMicrotask(() => {
          const name = VARIABLES.map((variable) => this.style.getPropertyValue(variable))
            .join('\n')
            .trim();
          if (name !== names.get(this)) changed(this);
          names.set(this, name);
        });
      },
    });
  }
}

/** A mark that was set before we started hides the watcher. */
export function adoptThemeScope(element: Element): void {
  for (const mark of MARKS) {
    if (!hasOwn(element, mark)) continue;
    const value = (element as Marked)[mark];
    if (Reflect.deleteProperty(element, mark)) (element as Marked)[mark] = value;
  }
}
