// Foundries: named pieces of config that a forge builds on.
import { LIMITS } from '../../input/limits';
import { suggest } from '../../input/suggest';
import { isMap, own, type PlainMap } from '../../input/values';
import { ProblemError, type ProblemKind } from '../../problems';
import { mergeMaps } from './merge';
import { mold } from './options';

/** A card's own config, or a foundry. */
export interface Layer {
  foundry?: string;
  forge?: PlainMap;
  element?: PlainMap;
}

export interface Merged {
  forge: PlainMap;
  element: PlainMap;
}

const WHERE_TO_DEFINE = "Define it under uix_foundries at the dashboard's root, or in the integration's settings.";

function refusal(kind: ProblemKind, card: string, chain: string[], what: string, mend: string): ProblemError {
  return new ProblemError({ kind, where: `${card}, foundry ${chain.join(' → ')}`, what, mend });
}

/** The foundry of this name and its ancestors, the oldest first. */
function lineOf(name: string, foundries: PlainMap, card: string, heirs: string[] = []): Layer[] {
  const chain = [...heirs, name];
  if (heirs.includes(name))
    throw refusal('config', card, chain, 'These foundries build on each other.', 'Remove one of the links.');
  if (chain.length > LIMITS.templateChain)
    throw refusal(
      'limit',
      card,
      chain,
      `The chain is more than ${LIMITS.templateChain} foundries long.`,
      'Shorten it.',
    );
  const foundry = own(foundries, name);
  if (foundry === undefined) {
    const mend = suggest(name, Object.keys(foundries), WHERE_TO_DEFINE);
    throw refusal('config', card, chain, `The foundry "${name}" is missing.`, mend);
  }
  const {
    forge,
    element,
    foundry: parent,
  } = isMap(foundry) ? foundry : { forge: foundry, element: null, foundry: null };
  if (![forge, element].every((part) => isMap(part ?? {})))
    throw refusal('config', card, chain, 'It is not a map of "forge" and "element".', 'Check its indentation.');
  const layer = { forge: isMap(forge) ? forge : undefined, element: isMap(element) ? element : undefined };
  return parent ? [...lineOf(String(parent).trim(), foundries, card, chain), layer] : [layer];
}

function mergeAll(layers: Layer[]): Merged {
  const merged = (part: 'forge' | 'element') => {
    const [first = {}, ...others] = layers.map((layer) => layer[part]).filter(isMap);
    return others.reduce((all, next) => mergeMaps(all, next), first);
  };
  return { forge: merged('forge'), element: merged('element') };
}

/** Later ones win: `global`, `global_<mold>`, the named foundry's ancestors, that foundry, and the card. */
export function withFoundries(own: Layer, foundries: PlainMap, card: string): Merged {
  const named = own.foundry ? mergeAll([mergeAll(lineOf(own.foundry, foundries, card)), own]) : mergeAll([own]);
  // What is wrong with the mold is said once, when the merged config is read.
  const moldName = mold.read(named.forge.mold ?? '', () => undefined);
  const globals = ['global', `global_${moldName}`].filter((name) => name !== own.foundry && foundries[name]);
  return mergeAll([...globals.map((name) => mergeAll(lineOf(name, foundries, card))), named]);
}
