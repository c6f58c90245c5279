// Reading computed styles is costly, so each kind of variable is read only once some CSS, theme or dashboard names it.
import { messageOf } from '../../problems';
import { configText } from '../dashboard/config-text';
import { watchViews } from '../dashboard/dashboard';
import { hookMethod, reportBrokenHook } from '../core/hooks';
import { hasStyleOverride, READERS, type ReadVariable, type Reader } from './icon-overrides';
import type { Host, Offer } from './style-target';
import { expectThemeInCss } from './theme-scope';
import { walk } from '../core/tree';
import { viewBackgroundReader } from './view-background';

const MENTION = /(?:uix|card-mod)-(?:[\w-]+-(?=debug))?(icon|image|section-background|view-background|debug)/g;

const mentioned = new Set<string>();
const readers = new Map<string, Reader>();
const stale = new Set<Element>();
let offerLayer: Offer;

export function variablesAt(element: Element): ReadVariable {
  const style = getComputedStyle(element);
  return (name) =>
    (style.getPropertyValue(`--uix-${name}`) || style.getPropertyValue(`--card-mod-${name}`))
      .trim()
      .replace(/^(["'])(.*)\1$/, '$2');
}

let inlineStyles: MutationObserver | undefined;

/** A card may write an icon's inline style again without the icon updating. */
function watchInlineStyle(element: Element): void {
  inlineStyles ??= new MutationObserver((records) =>
    records.forEach(({ target }) => rereadVariables(target as Element)),
  );
  inlineStyles.observe(element, { attributeFilter: ['style'] });
}

function readStale(): void {
  const found = new Set<Element>();
  for (const start of stale)
    if (start.isConnected) walk(start, (element) => readers.has(element.localName) && found.add(element));
  stale.clear();
  for (const element of found) {
    try {
      readers.get(element.localName)?.(element as Host, variablesAt(element));
      if (hasStyleOverride(element as Host)) watchInlineStyle(element);
    } catch (error) {
      reportBrokenHook(`<${element.localName}>`, messageOf(error));
    }
  }
}

/** Has the variables at and below an element read again, once, just before the next paint. */
export function rereadVariables(element: Element = document.body): void {
  if (!readers.size) return;
  if (!stale.size) requestAnimationFrame(readStale);
  stale.add(element);
}

export const isDebugMentioned = (): boolean => mentioned.has('debug');

export function noteMentions(text: string): void {
  if (/--(uix|card-mod)-theme\s*:/.test(text)) expectThemeInCss();
  for (const [, kind = ''] of text.matchAll(MENTION)) {
    if (mentioned.has(kind)) continue;
    mentioned.add(kind);
    const group =
      kind === 'view-background' ? { 'ha-drawer': viewBackgroundReader(offerLayer, rereadVariables) } : READERS[kind];
    for (const [tag, reader] of Object.entries(group ?? {})) {
      readers.set(tag, reader);
      hookMethod(tag, 'update', { after: (element) => rereadVariables(element) });
    }
    rereadVariables();
  }
}

export function watchStyleVariables(offer: Offer): void {
  offerLayer = offer;
  watchViews((root, newConfig) => {
    // Other cards' options can set these variables too.
    if (newConfig) noteMentions(configText(newConfig));
    rereadVariables(root);
  });
}
