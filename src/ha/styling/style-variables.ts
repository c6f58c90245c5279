// Reading computed styles is costly, so each kind of variable is read only once some CSS, theme or dashboard names it.
import { messageOf } from '../../problems';
import { configText } from '../dashboard/config-text';
import { watchViews } from '../dashboard/dashboard';
import { hookMethod, reportBrokenHook } from '../core/hooks';
import { isOn, watchSetting, type SettingName } from '../uix/settings';
import { READERS, type ReadVariable, type Reader } from './icon-overrides';
import { hasStyleOverride } from './override';
import type { Offer } from './style-target';
import { expectThemeInCss } from './theme-scope';
import { walk } from '../core/tree';
import { viewBackgroundReader } from './view-background';

/** The kind of variable, as `icon` in `--uix-icon-color`, or `debug` in `--card-mod-row-debug`. */
const MENTION = /(?:uix|card-mod)-(?:[\w-]+-(?=debug))?(?<kind>icon|image|section-background|view-background|debug)/g;

/** A rule such as `--uix-theme: night`. */
const SETS_THEME = /--(?:uix|card-mod)-theme\s*:/;

const QUOTED = /^(?<quote>["'])(?<text>.*)\k<quote>$/;

/** The kinds of variable that a setting can switch off. */
const SWITCHES: Record<string, SettingName | undefined> = {
  icon: 'disable_icon_styling',
  image: 'disable_entity_picture_image_override',
};

const mentioned = new Set<string>();
const readers = new Map<string, Reader>();
const stale = new Set<Element>();
let offerLayer: Offer;

export function variablesAt(element: Element): ReadVariable {
  const style = getComputedStyle(element);
  return (name) => {
    const value = style.getPropertyValue(`--uix-${name}`) || style.getPropertyValue(`--card-mod-${name}`);
    return value.trim().replace(QUOTED, '$<text>');
  };
}

let inlineStyles: MutationObserver | undefined;

/** A card may write an icon's inline style again without the icon updating. */
function watchInlineStyle(element: Element): void {
  inlineStyles ??= new MutationObserver((records) => {
    for (const { target } of records) {
      if (target instanceof Element) rereadVariables(target);
    }
  });
  inlineStyles.observe(element, { attributeFilter: ['style'] });
}

function readStale(): void {
  const found = new Set<HTMLElement>();
  const collect = (element: HTMLElement) => {
    if (readers.has(element.localName)) found.add(element);
  };
  for (const start of stale) {
    if (start.isConnected) walk(start, collect);
  }
  stale.clear();
  for (const element of found) {
    try {
      readers.get(element.localName)?.(element, variablesAt(element));
      if (hasStyleOverride(element)) watchInlineStyle(element);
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

function readersFor(kind: string): Record<string, Reader> {
  if (kind === 'view-background') return { 'ha-drawer': viewBackgroundReader(offerLayer, rereadVariables) };
  return READERS[kind] ?? {};
}

function startReading(kind: string): void {
  mentioned.add(kind);
  const switchOff = SWITCHES[kind];
  const isOff = () => switchOff !== undefined && isOn(switchOff);
  const after = (element: HTMLElement) => {
    if (!isOff()) rereadVariables(element);
  };
  for (const [tag, reader] of Object.entries(readersFor(kind))) {
    // A reader that finds no variable undoes what it did.
    readers.set(tag, (element, read) => reader(element, isOff() ? () => '' : read));
    hookMethod(tag, 'update', { after });
  }
  if (switchOff) watchSetting(switchOff, () => rereadVariables());
  rereadVariables();
}

/** Starts to read each kind of variable that the text is the first to name. */
export function noteMentions(text: string): void {
  if (SETS_THEME.test(text)) expectThemeInCss();
  for (const { groups } of text.matchAll(MENTION)) {
    if (groups?.kind && !mentioned.has(groups.kind)) startReading(groups.kind);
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
