// From a card's YAML and the foundries to all that is fixed about a forge.
import { complainTo, within, type Complain } from '../../input/complaints';
import { keysOf } from '../../input/option-table';
import { checkKeys, readTable } from '../../input/read-table';
import { asList, isMap, type PlainMap } from '../../input/values';
import { readBillets } from '../../jinja/billets';
import { readMacros, type Definitions } from '../../jinja/macros';
import { ProblemError, type Problem } from '../../problems';
import { withFoundries } from './foundries';
import { MOLDS, type Mold, type MoldName } from './molds';
import { ANY_MOLD, CARD_OPTIONS, FIXED_OPTIONS, FORGE_OPTIONS } from './options';

export const BLANK_CARD = 'uix-forge-blank-card';

/** The parts of the config in which templates run. */
export interface Templated extends PlainMap {
  forge: PlainMap;
  element: PlainMap;
  /** They go ahead of the element's own. auto-entities puts them there. */
  entities: unknown;
}

export interface Recipe {
  moldName: MoldName;
  mold: Mold;
  templated: Templated;
  /** Macros, then billets. */
  definitions: Definitions;
  nesting: string;
  showsErrors: boolean;
  delaysHass: boolean;
  /** The style block of the forge's own element. */
  block: unknown;
  /** Slips that leave it working. */
  doubts: Problem[];
}

const FIXED_KEYS = ['type', ...keysOf(FIXED_OPTIONS)];
/** Options of later versions of UIX. */
const LEFT_OUT = ['element_base', 'element_disabled_paths'];

/** The forge as its author would look for it. */
export function nameOf({ foundry, entity, element }: PlainMap): string {
  const inner = isMap(element) ? element : {};
  const names = [inner.name, inner.title, entity, inner.entity, foundry, inner.type];
  const name = names.find((text) => typeof text === 'string' && text && !text.includes('{'));
  return name ? `uix-forge "${String(name)}"` : 'uix-forge';
}

/** The forge's macros and billets also serve a style block, whose own win. */
function withDefinitions(block: unknown, { macros, billets }: { macros?: PlainMap; billets?: PlainMap }): unknown {
  if (!block || (!macros && !billets)) return block;
  const own = isMap(block) ? block : { style: block };
  const joined = (ofForge: PlainMap | undefined, ofBlock: unknown) => ({ ...ofForge, ...(isMap(ofBlock) && ofBlock) });
  return { ...own, macros: joined(macros, own.macros), billets: joined(billets, own.billets) };
}

function colourFor(stateColor: unknown): string | undefined {
  if (typeof stateColor !== 'boolean') return undefined;
  return stateColor ? 'state' : 'none';
}

/** An entities card hands its colour to each row, and Home Assistant has replaced `state_color` with `color`. */
function withColour(written: PlainMap, card: { color?: unknown; state_color?: unknown }): PlainMap {
  const element = { ...written };
  if (element.state_color !== undefined && element.color === undefined) {
    element.color = colourFor(element.state_color);
    delete element.state_color;
  }
  const ofCard = card.color ?? colourFor(card.state_color);
  if (!element.color && ofCard !== undefined) element.color = ofCard;
  return element;
}

function withType(element: PlainMap, { builds, place }: Mold): PlainMap {
  if (builds !== 'card' || element.type) return element;
  const blank = { ...element, type: `custom:${BLANK_CARD}` };
  return place === 'card' ? blank : { ...blank, clear: true };
}

function doubtKeys(written: PlainMap, forge: PlainMap, doubt: Complain): void {
  checkKeys(CARD_OPTIONS, written, doubt);
  checkKeys(FORGE_OPTIONS, forge, within(doubt, 'forge'));
  for (const key of LEFT_OUT) {
    if (key in written || key in forge)
      doubt('Bobbin does not have this option.', 'Write it all under "element".', key);
  }
}

/** `readBillets` takes whatever is thrown inside it for a fault of the billet, so the refusal waits until it is done. */
function readSoundBillets(written: PlainMap, refuse: Complain): Definitions {
  const faults: string[] = [];
  const billets = readBillets(written, (what) => faults.push(what));
  for (const what of faults) refuse(what, 'Correct it, or use a macro.', 'forge, billets');
  return billets;
}

/** Throws if nothing can be built from it. */
export function readRecipe(written: PlainMap, foundries: PlainMap): Recipe {
  const where = nameOf(written);
  const doubts: Problem[] = [];
  const doubt = complainTo((problem) => doubts.push(problem), 'option', where);
  const refuse = complainTo(throwProblem, 'config', where);

  const card = readTable(CARD_OPTIONS, written, refuse);
  const merged = withFoundries(card, foundries, where);
  doubtKeys(written, merged.forge, doubt);
  const fixed = readTable(FIXED_OPTIONS, merged.forge, within(refuse, 'forge'));
  if (!fixed.mold)
    throwProblem({
      kind: 'config',
      where,
      what: 'It has no mold.',
      mend: `Write "mold: card" under "forge". ${ANY_MOLD}`,
    });
  const mold: Mold = MOLDS[fixed.mold];
  if (mold.builds !== 'card' && !Object.keys(merged.element).length)
    refuse('It has nothing to build.', 'Write the config under "element", here or in its foundry.');

  const macros = fixed.macros ? readMacros(fixed.macros, within(doubt, 'forge, macros')) : [];
  const billets = fixed.billets ? readSoundBillets(fixed.billets, refuse) : [];
  const element = withType(withColour(merged.element, card), mold);
  if (element.uix) element.uix = withDefinitions(element.uix, fixed);
  const forge = Object.fromEntries(Object.entries(merged.forge).filter(([key]) => !FIXED_KEYS.includes(key)));
  return {
    moldName: fixed.mold,
    mold,
    templated: { forge, element, entities: card.entities },
    definitions: new Map([...macros, ...billets]),
    nesting: fixed.template_nesting,
    showsErrors: fixed.show_error,
    delaysHass: fixed.delayed_hass,
    block: withDefinitions(fixed.uix, fixed),
    doubts,
  };
}

function throwProblem(problem: Problem): never {
  throw new ProblemError(problem);
}

/** The config to build, once the templates have run. */
export function elementOf({ element, entities }: Templated): PlainMap {
  return entities === undefined
    ? element
    : { ...element, entities: [...asList(entities), ...asList(element.entities)] };
}
