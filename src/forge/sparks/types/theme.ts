import { setLocalTheme } from '../../../ha/styling/theme-scope';
import { text } from '../../../input/kinds';
import { restyleBelow } from '../../../styles/styling';
import { dropIfEmpty } from '../overrides';
import { sparkType } from '../spark';

function setTheme(element: HTMLElement, name: string | undefined): void {
  if (!setLocalTheme(element, name)) return;
  dropIfEmpty(element, 'style');
  restyleBelow(element);
}

/** Gives its target, and all inside it, a theme. */
export const theme = sparkType({
  options: { theme: { kind: text } },
  create: () => ({
    reads: (hass) => hass.themes,
    show({ theme: name }, { element, edits }) {
      if (!name) return;
      setTheme(element, name);
      edits.hold(element, 'theme', () => () => setTheme(element, undefined));
    },
  }),
});
