// A card's config may have been put together by a parent's scripts, by another card or by a call, out of an entity's
// text. This tells what an administrator typed from the rest.
import { BoundedMap } from '../../bounded-map';
import type { HassEntity, HomeAssistant } from '../../ha/core/types';
import { isMap } from '../../input/values';
import { walkData } from '../../input/walk';
import { borrowedConfigs, shapeOf, writtenIn } from '../../input/written';
import { isJinja } from '../../jinja';
import type { Definition } from '../config/definition';
import type { StateEntry } from '../config/options';
import type { TemplateHost } from './host';

/** `{{ … }}` or `{% … %}`, or the start of one that the text leaves open for another text to close. */
const TAG = /\{\{[^]*?(?:\}\}|$)|\{%[^]*?(?:%\}|$)/g;
const CLOSED = /[}%]\}$/;
const MOST_TAGS = 2000;

/** The Jinja tags that have been seen in scripts' results and in entities. */
const foreignTags = new BoundedMap<string, 'closed' | 'open'>(MOST_TAGS);
const searched = new WeakSet<HassEntity>();

/** Wrapping cards and filters change case and spacing. */
const tagsOf = (text: string): string[] => (text.match(TAG) ?? []).map((tag) => tag.toLowerCase().replace(/\s/g, ''));

function noteTagsIn(value: unknown, isTyped?: (text: string) => boolean): void {
  walkData(value, (text) => {
    if (typeof text !== 'string' || !isJinja(text) || isTyped?.(text)) return;
    for (const tag of tagsOf(text)) foreignTags.set(tag, CLOSED.test(tag) ? 'closed' : 'open');
  });
}

/** Also as a part of a longer text, such as a script that returns it. */
function standsIn(text: string, config: unknown): boolean {
  if (!isMap(config)) return false;
  const { templates } = writtenIn(config);
  return templates.has(text) || [...templates].some((longer) => longer.includes(text));
}

const inTemplates = (text: string, { applied, library }: Definition) =>
  applied.some((name) => standsIn(text, library.templates[name]));

const dashboardsOf = ({ library }: Definition) => [library.dashboard, library.templates, ...borrowedConfigs()];

/** Call with each result of a script that goes into the config of another card. */
export function noteScriptResult(result: unknown, definition: Definition): void {
  if (typeof result === 'object' || (typeof result === 'string' && isJinja(result)))
    noteTagsIn(result, (text) => standsIn(text, definition.written) || inTemplates(text, definition));
}

function isForeignTag(tag: string): boolean {
  if (foreignTags.has(tag)) return true;
  return [...foreignTags].some(([start, form]) => form === 'open' && tag.startsWith(start));
}

/** Whether a tag in the text has been seen in an entity, or in the result of a script. */
export function isForeignJinja(text: string, hass: HomeAssistant): boolean {
  for (const entity of Object.values(hass.states)) {
    if (!searched.has(entity)) noteTagsIn([entity.state, entity.attributes]);
    searched.add(entity);
  }
  return tagsOf(text).some(isForeignTag);
}

/** Whether a text with Jinja in it may be run as a template. */
export function isAuthored(text: string, { definition, hass }: Pick<TemplateHost, 'definition' | 'hass'>): boolean {
  if (inTemplates(text, definition)) return true;
  // The card's own scripts have put it there.
  if (!standsIn(text, definition.written)) return false;
  return dashboardsOf(definition).some((config) => standsIn(text, config)) || !isForeignJinja(text, hass);
}

function inPopup(node: Node): boolean {
  const root = node.getRootNode();
  return root instanceof ShadowRoot && (root.host.localName.startsWith('browser-mod-popup') || inPopup(root.host));
}

/** Whether the entry's boolean was typed, and is not what the script of a card around it, or of a popup's opener, gave. */
export function isTypedBoolean(entry: StateEntry, card: Pick<TemplateHost, 'definition' | 'outermost'>): boolean {
  const { element, definition } = card.outermost;
  const dashboards = dashboardsOf(card.definition);
  const configs = inPopup(element) ? dashboards : [definition.written, ...dashboards];
  return configs.some((config) => writtenIn(config).booleanEntries.has(shapeOf(entry)));
}
