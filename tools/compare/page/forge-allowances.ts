// Levels, in one cell, what the two Forges do differently on purpose.
import { allows } from './allowances';
import { allBelow } from './tree';

const NO_OUTLINE = new CSSStyleSheet();
NO_OUTLINE.replaceSync(`
  :host(:not([hidden])) { display: contents !important }
  :host, hui-view-footer { outline: none !important; border-radius: 0 !important }
  hui-view-footer { display: block }
  hui-view-footer::before { content: none !important }
  hui-section > * { border: none !important; border-radius: 0 !important; padding: 0 !important }`);

export function dropOutlinesOfForges(cell: Element): void {
  if (!allows(cell, 'forges have no outline')) return;
  for (const { localName, shadowRoot: root } of allBelow(cell)) {
    if (localName !== 'uix-forge' || !root?.querySelector('hui-section, hui-view-footer')) continue;
    if (!root.adoptedStyleSheets.includes(NO_OUTLINE)) root.adoptedStyleSheets.push(NO_OUTLINE);
  }
}

/** Has UIX tell the place around a forge once more what stands in it. */
export function placeForgesAgain(cell: Element): void {
  for (const forge of allBelow(cell).filter(({ localName }) => localName === 'uix-forge')) {
    const mold: { type: string; setParentDisplay?(): void } | undefined = Reflect.get(forge, 'mold');
    const holder = forge.parentElement;
    if (holder && mold?.type.startsWith('row_as_') && allows(cell, 'forged rows show at once'))
      Reflect.get(holder, '_updateVisibility')?.call(holder);
    if (allows(cell, 'footers take no cell')) mold?.setParentDisplay?.();
  }
}

/** UIX takes the number 0 for no content. */
export function dropEmptyTooltips(cell: Element): void {
  if (!allows(cell, 'no empty tooltips')) return;
  for (const tooltip of allBelow(cell)) {
    if (!(tooltip instanceof HTMLElement) || !tooltip.matches('wa-tooltip:has(> style)')) continue;
    const words = tooltip.querySelector('div')?.textContent.trim();
    const isEmpty = !words || words === '0';
    tooltip.style.display = isEmpty ? 'none' : 'contents';
    // A tooltip has its target take the pointer.
    const target = tooltip.parentNode?.querySelector<HTMLElement>(`[id="${Reflect.get(tooltip, 'for')}"]`);
    if (target) target.style.pointerEvents = isEmpty ? '' : 'auto';
  }
}
