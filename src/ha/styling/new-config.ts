import { onDefined } from '../core/define';
import { hookMethod } from '../core/hooks';
import type { Config } from './style-target';

type Listener = (config: Config) => void;

/** What follows an element's config: its own style, or that of the `ha-card` in it. */
type Follower = 'element' | 'frame';

const listeners = new WeakMap<Element, Partial<Record<Follower, Listener>>>();
const hookedTags = new Set<string>();

function tellListeners(element: Element, _: unknown, config: Config): void {
  const known = listeners.get(element);
  known?.element?.(config);
  known?.frame?.(config);
}

/** Asks no getter, since one may fail on a prototype. */
function hasMethod(prototype: object | null, name: string): boolean {
  if (!prototype) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  if (!descriptor) return hasMethod(Object.getPrototypeOf(prototype), name);
  return typeof descriptor.value === 'function' && descriptor.writable === true;
}

function hookTag(tag: string): void {
  hookedTags.add(tag);
  onDefined(tag, ({ prototype }) => {
    if (hasMethod(prototype, 'setConfig')) hookMethod(tag, 'setConfig', { after: tellListeners });
  });
}

/** Calls back on each later `setConfig` of the element, whoever makes it. Each follower keeps only its last listener. */
export function onNewConfig(element: Element, listener: Listener, follower: Follower = 'element'): void {
  const tag = element.localName;
  if (!tag.includes('-')) return;
  const known = listeners.get(element) ?? {};
  known[follower] = listener;
  listeners.set(element, known);
  if (!hookedTags.has(tag)) hookTag(tag);
}
