// A card's config may have been put together by a parent's scripts, by another card or by a call, out of an entity's
// text. This tells what an administrator typed from the rest.
import type { HassEntity } from '../../ha/core/types';
import { isMap } from '../../input/values';
import { walkData } from '../../input/walk';
import { borrowedConfigs, shapeOf, writtenIn } from '../../input/written';
import { isJinja } from '../../jinja';
import type { Button } from '../button';
import type { StateEntry } from '../config/types';

const TAG = /\{\{[^]*?\}\}|\{%[^]*?%\}/g;
const MOST_KEPT = 2000;

/** The Jinja tags that have been seen in scripts' results and in entities. */
const foreignTags = new Set<string>();
const searched = new WeakSet<HassEntity>();

/** Wrapping cards and filters change case and spacing. */
const tagsOf = (text: string): string[] => (text.match(TAG) ?? []).map((tag) => tag.toLowerCase().replace(/\s/g, ''));

function noteTagsIn(value: unknown, isTyped?: (text: string) => boolean): void {
  walkData(value, (text) => {
    if (typeof text !== 'string' || !isJinja(text) || isTyped?.(text)) return;
    for (const tag of tagsOf(text)) foreignTags.add(tag);
  });
  for (const oldest of foreignTags) {
    if (foreignTags.size <= MOST_KEPT) break;
    foreignTags.delete(oldest);
  }
}

/** Also as a part of a longer text, such as a script that returns it. */
function standsIn(text: string, config: unknown): boolean {
  if (!isMap(config)) return false;
  const { templates } = writtenIn(config);
  return templates.has(text) || [...templates].some((longer) => longer.includes(text));
}

const inTemplates = (text: string, { applied, library }: Button) =>
  applied.some((name) => standsIn(text, library.templates[name]));

const dashboardsOf = ({ library }: Button): object[] => [library.dashboard, library.templates, ...borrowedConfigs()];

/** Call with each result of a script that goes into the config of another card. */
export function noteScriptResult(result: unknown, button: Button): void {
  if (typeof result === 'object' || (typeof result === 'string' && isJinja(result)))
    noteTagsIn(result, (text) => standsIn(text, button.written) || inTemplates(text, button));
}

function isForeign(text: string, { hass }: Button): boolean {
  for (const entity of Object.values(hass.states)) {
    if (!searched.has(entity)) noteTagsIn([entity.state, entity.attributes]);
    searched.add(entity);
  }
  return tagsOf(text).some((tag) => foreignTags.has(tag));
}

/** Whether a text with Jinja in it may be run as a template. */
export function isAuthored(text: string, button: Button): boolean {
  if (inTemplates(text, button)) return true;
  // The card's own scripts have put it there.
  if (!standsIn(text, button.written)) return false;
  return dashboardsOf(button).some((config) => standsIn(text, config)) || !isForeign(text, button);
}

function inPopup(node: Node): boolean {
  const { host } = node.getRootNode() as ShadowRoot;
  return Boolean(host) && (host.localName.startsWith('browser-mod-popup') || inPopup(host));
}

/** Whether the entry's boolean was typed, and is not what the script of a card around it, or of a popup's opener, gave. */
export function isTypedBoolean(entry: StateEntry, button: Button): boolean {
  let outer = button;
  while (outer.parent) outer = outer.parent;
  const configs = inPopup(outer.element) ? dashboardsOf(button) : [outer.written, ...dashboardsOf(button)];
  return configs.some((config) => writtenIn(config).booleanEntries.has(shapeOf(entry)));
}
