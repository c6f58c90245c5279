// Changes to Home Assistant's elements that outlast their renders, and reach those that are made later.
import { hookMethod } from '../core/hooks';

function forEachInPage(tag: string, visit: (element: HTMLElement) => void, root: ParentNode = document): void {
  for (const element of root.querySelectorAll<HTMLElement>('*')) {
    if (element.localName === tag) visit(element);
    else if (element.shadowRoot) forEachInPage(tag, visit, element.shadowRoot);
  }
}

/** Gives a setter for a value that `apply` keeps true of every such element. Nothing is hooked until a value is set. */
export function keepApplied<Value>(tags: string[], apply: (element: HTMLElement, value: Value | undefined) => void) {
  let current: Value | undefined;
  let hooked = false;
  const visit = (element: HTMLElement) => apply(element, current);
  return (value: Value | undefined): void => {
    if (value === current) return;
    current = value;
    for (const tag of tags) {
      if (!hooked) hookMethod(tag, 'update', { after: visit });
      forEachInPage(tag, visit);
    }
    hooked = true;
  };
}

/** Gives a switch that puts the CSS into every such element, or takes it out. */
export function styleSwitch(tags: string[], css: string): (on: boolean) => void {
  const styles = new WeakMap<HTMLElement, HTMLElement>();

  function remove(element: HTMLElement): void {
    styles.get(element)?.remove();
    styles.delete(element);
  }

  function add(element: HTMLElement): void {
    if (styles.has(element) || !element.shadowRoot) return;
    const style = document.createElement('style');
    style.textContent = css;
    styles.set(element, style);
    // Lit clears all that follows its own nodes when it changes templates.
    element.shadowRoot.prepend(style);
  }

  const set = keepApplied<true>(tags, (element, on) => (on ? add(element) : remove(element)));
  // Off is the same as never set, and so hooks nothing.
  return (on) => set(on ? true : undefined);
}
