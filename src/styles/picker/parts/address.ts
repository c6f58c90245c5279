// From an element to the path and selector that reach it from its owner, and back.
import { hostAround, walk, type Base } from '../../../ha/core/tree';
import { baseOf, keepsCssToItself, type Owner } from '../../../ha/picker/owners';
import { splitPath } from '../../paths/steps';
import { selectorFor } from './selectors';

export interface Address {
  paths: string[];
  selector: string;
}

/** The elements whose shadow roots lie between the owner and this one, outermost first. Undefined if it is outside. */
export function hostsTo(element: Element, owner: Owner): Element[] | undefined {
  if (element === owner.element || baseOf(owner).contains(element)) return [];
  const host = hostAround(element);
  const outer = host && hostsTo(host, owner);
  return outer && [...outer, host];
}

function findDeep(start: Element, selector: string): Element[] {
  const found: Element[] = [];
  walk(start, (each) => {
    if (each !== start && each.matches(selector)) found.push(each);
  });
  return found;
}

/** `a $$ c $` is shorter than `a $ b $ c $`, and lasts when `b` changes. */
function pathThrough(hosts: Element[], base: Base): string | undefined {
  const [first, ...inner] = hosts;
  if (!first) return '';
  const start = selectorFor(first, base);
  const isAlone = ({ localName }: Element) => localName.includes('-') && findDeep(first, localName).length === 1;
  const furthest = inner.slice(1).filter(isAlone).pop();
  const last = furthest ?? first;
  const rest = last.shadowRoot ? pathThrough(hosts.slice(hosts.indexOf(last) + 1), last.shadowRoot) : undefined;
  if (start === undefined || rest === undefined) return undefined;
  return `${furthest ? `${start} $$ ${furthest.localName}` : start} $ ${rest}`.trim();
}

export function addressOf(element: Element, owner: Owner): Address | undefined {
  const hosts = hostsTo(element, owner);
  if (!hosts || (hosts.length === 0 && !keepsCssToItself(owner))) return undefined;
  if (element === owner.element) return { paths: [], selector: ':host' };
  const path = pathThrough(hosts, baseOf(owner));
  const selector = selectorFor(element, hosts[hosts.length - 1]?.shadowRoot ?? baseOf(owner));
  return path === undefined || !selector ? undefined : { paths: path ? [path] : [], selector };
}

function follow(base: Base, path: string): Base[] {
  let reached: Base[] = [base];
  splitPath(path).forEach((step, index, steps) => {
    const elements = reached.filter((each): each is Element => each instanceof Element);
    if (step === '$') reached = elements.flatMap(({ shadowRoot }) => shadowRoot ?? []);
    else if (steps[index - 1] === '$$') reached = elements.flatMap((each) => findDeep(each, step));
    else if (step !== '$$') reached = [...(reached[0]?.querySelectorAll(step) ?? [])];
  });
  return reached;
}

function select(base: Base, selector: string): Element[] {
  const tree = base instanceof ShadowRoot ? base : hostAround(base)?.shadowRoot;
  if (!tree) return [];
  return selector === ':host' ? [tree.host] : [...tree.querySelectorAll(selector)];
}

/** The one element that an address reaches. One that reaches several, or is not valid, belongs to no part. */
export function elementAt({ paths, selector }: Address, owner: Owner): Element | undefined {
  try {
    const bases = paths.reduce((from, path) => from.flatMap((base) => follow(base, path)), [baseOf(owner)]);
    const found = bases.flatMap((base) => select(base, selector));
    return found.length === 1 ? found[0] : undefined;
  } catch {
    return undefined;
  }
}
