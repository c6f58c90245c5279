import { LIMITS } from '../../input/limits';
import { asList, hasOwn, isMap, own, type PlainMap } from '../../input/values';
import { ProblemError, type ProblemKind } from '../../problems';
import { nearest } from '../../problems/nearest';
import { complete } from './complete';
import { mergeLayers } from './merge';
import { normalise, type ButtonConfig } from './options';

export interface Resolved {
  config: ButtonConfig;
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

const NOTHING: Resolved = { config: {}, extraStyles: [], applied: [] };

function refuse(kind: ProblemKind, chain: string[], what: string, mend: string): never {
  throw new ProblemError({ kind, where: `button-card, template ${chain.join(' → ')}`, what, mend });
}

/** The first list itself if there is nothing to add, so that cards share it. */
const append = <Item>(list: Item[], more: Item[]) => (more.length ? list.concat(more) : list);

function combine(earlier: Resolved, later: Resolved): Resolved {
  if (earlier === NOTHING) return later;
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

function namesIn(written: unknown, { templates }: Library): string[] {
  if (!written) return [];
  const spelt = (name: string) => (hasOwn(templates, name) ? name : name.trim());
  if (!Array.isArray(written)) return [spelt(String(written))];
  const names = written.flat().filter((name) => name !== null);
  return names.map(String).map(spelt);
}

function mergeTemplates(names: string[], library: Library, chain: string[]): Resolved {
  const [first, ...others] = names;
  if (first !== undefined && !others.length) return resolveTemplate(first, library, chain);
  return names.reduce((all, name) => combine(all, resolveNames([name], library, chain)), NOTHING);
}

/** What a list of template names yields. Each list, and each template, is merged once for a dashboard's config. */
export function resolveNames(written: unknown, library: Library, chain: string[] = []): Resolved {
  const names = namesIn(written, library);
  const key = JSON.stringify(names);
  const known = library.merged.get(key);
  if (known) return known;
  const resolved = mergeTemplates(names, library, chain);
  library.merged.set(key, resolved);
  return resolved;
}

function resolveLayer(written: PlainMap, library: Library, chain: string[]): Resolved {
  const config = normalise(written);
  const extraStyles = asList(config.extra_styles);
  if ('extra_styles' in config) delete config.extra_styles;
  return combine(resolveNames(config.template, library, chain), { config, extraStyles, applied: chain.slice(-1) });
}

export function resolveCard(written: PlainMap, library: Library): Resolved {
  const { config, extraStyles, applied } = resolveLayer(written, library, []);
  const origins = { hasTemplates: applied.length > 0, hasExtraStyles: extraStyles.length > 0 };
  return { config: complete(config, origins), extraStyles, applied };
}
