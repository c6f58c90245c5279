// Levels, in one cell, what the two Forges do differently on purpose.
import { allows } from './allowances';
import { allBelow } from './tree';

const NO_OUTLINE = new CSSStyleSheet();
NO_OUTLINE.replaceSync(`
  :host(:not([hidden])) { display: contents !important }
  :host, hui-view-footer { outline: none !important; border-radius: 0 !important }
  hui-view-footer::before { content: none !important }
  hui-section > * { border: none !important; border-radius: 0 !important; padding: 0 !important }`);

export function dropOutlinesOfForges(cell: Element): void {
  if (!allows(cell, 'forges have no outline')) return;
  for (const { localName, shadowRoot: root } of allBelow(cell)) {
    if (localName !== 'uix-forge' || !root?.querySelector('hui-section, hui-view-footer')) continue;
    if (!root.adoptedStyleSheets.includes(NO_OUTLINE)) root.adoptedStyleSheets.push(NO_OUTLINE);
  }
}
