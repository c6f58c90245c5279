import { LIMITS } from '../../input/limits';
import { asList, hasOwn, isMap, own, type PlainMap } from '../../input/values';
import { ProblemError, type ProblemKind } from '../../problems';
import { nearest } from '../../problems/nearest';
import { mergeLayers } from './merge';
import { LAYOUTS, normalise, respelt } from './normalise';
import { ACTION_SLOTS, type ButtonConfig, type Layer, type LockConfig, type StateEntry } from './types';

export interface Resolved<Config = Layer> {
  config: Config;
  /** The `extra_styles` of every layer, deepest first. */
  extraStyles: unknown[];
  /** The templates that went in, in the order of merging. */
  applied: string[];
}

/** A dashboard's config templates, and the chains of them that have been merged so far. */
export interface Library {
  templates: PlainMap;
  merged: Map<string, Resolved>;
  /** Why a template might be missing, if there is a better guess than a slip of the pen. */
  hint?: string;
}

/** A base that is reached twice counts twice, so a short chain can still ask for millions of merges. */
const MOST_APPLIED = 2000;

export const NO_ACTION = { action: 'none' };

const LOCK: LockConfig = {
  enabled: false,
  duration: 5,
  unlock: 'tap',
  lock_icon: 'mdi:lock-outline',
  unlock_icon: 'mdi:lock-open-outline',
};

const DEFAULTS = {
  type: 'custom:button-card',
  // The default of `tap_action` depends on the entity, which a template may give.
  ...Object.fromEntries(ACTION_SLOTS.slice(1).map((slot) => [slot, NO_ACTION])),
  layout: 'vertical',
  size: '40%',
  color_type: 'icon',
  card_size: 3,
  group_expand: false,
  show_name: true,
  show_icon: true,
  show_units: true,
  show_state: false,
  show_label: false,
  show_entity_picture: false,
  show_live_stream: false,
};

const NO_ENTRIES: StateEntry[] = [];
const NOTHING: Resolved = { config: {}, extraStyles: [], applied: [] };

function refuse(kind: ProblemKind, chain: string[], what: string, mend: string): never {
  throw new ProblemError({ kind, where: `button-card, template ${chain.join(' → ')}`, what, mend });
}

function combine(earlier: Resolved, later: Resolved): Resolved {
  if (earlier === NOTHING) return later;
  const append = <Item>(a: Item[], b: Item[]) => (b.length ? a.concat(b) : a);
  const applied = append(earlier.applied, later.applied);
  if (applied.length > MOST_APPLIED) {
    refuse(
      'limit',
      applied.slice(-1),
      `More than ${MOST_APPLIED} templates are merged.`,
      'Include each base only once.',
    );
  }
  return {
    config: mergeLayers(earlier.config, later.config),
    extraStyles: append(earlier.extraStyles, later.extraStyles),
    applied,
  };
}

function resolveTemplate(name: string, library: Library, above: string[]): Resolved {
  const chain = [...above, name];
  if (above.includes(name)) refuse('config', chain, 'These templates include each other.', 'Remove one of the links.');
  if (chain.length > LIMITS.templateChain) {
    refuse('limit', chain, `The chain is more than ${LIMITS.templateChain} templates long.`, 'Shorten it.');
  }
  const template = own(library.templates, name);
  if (template === undefined) {
    const near = nearest(name, Object.keys(library.templates));
    const mend =
      library.hint ??
      (near ? `Did you mean "${near}"?` : "Define it under button_card_templates, at the dashboard's root.");
    refuse('config', chain, `The template "${name}" is missing.`, mend);
  }
  if (template !== null && !isMap(template))
    refuse('config', chain, 'It is not a map of options.', 'Check its indentation.');
  return resolveLayer(template ?? {}, library, chain);
}

/** What a list of template names yields. Each list, and each template, is merged once for a dashboard's config. */
export function resolveNames(value: unknown, library: Library, chain: string[] = []): Resolved {
  const names = asList(value || null)
    .flat()
    .filter((name) => name !== null)
    .map((name) => (hasOwn(library.templates, String(name)) ? String(name) : String(name).trim()));
  const key = JSON.stringify(names);
  let resolved = library.merged.get(key);
  if (!resolved) {
    resolved =
      names.length === 1
        ? resolveTemplate(names[0] as string, library, chain)
        : names.reduce((all, name) => combine(all, resolveNames([name], library, chain)), NOTHING);
    library.merged.set(key, resolved);
  }
  return resolved;
}

function resolveLayer(written: PlainMap, library: Library, chain: string[]): Resolved {
  const config = normalise(written);
  const extraStyles = asList(config.extra_styles);
  if ('extra_styles' in config) delete config.extra_styles;
  return combine(resolveNames(config.template, library, chain), { config, extraStyles, applied: chain.slice(-1) });
}

export function resolveCard(written: PlainMap, library: Library): Resolved<ButtonConfig> {
  const { config, extraStyles, applied } = resolveLayer(written, library, []);
  const lock = isMap(config.lock) ? { ...LOCK, ...config.lock } : LOCK;
  const merged = { ...DEFAULTS, ...config, lock } as ButtonConfig;
  // Scripts count on the list being there in a card that has templates.
  if (applied.length) merged.state ??= NO_ENTRIES;
  // Without a grid of the card's own, an unknown layout piles all its parts on each other.
  if (config.layout && !config.styles?.grid && !extraStyles.length)
    merged.layout = String(respelt(config.layout, LAYOUTS));
  return { config: merged, extraStyles, applied };
}
