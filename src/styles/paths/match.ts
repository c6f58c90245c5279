import { hostOf, isShadowRoot, type Base } from '../../ha/core/tree';
import { shadowOf } from '../../ha/styling/late-roots';
import { passesFilter } from './filter';

interface Search {
  /** Told of each shadow root whose content decides the result. */
  enter(root: ShadowRoot): void;
  /** Called when an element on the way gets the shadow root that it lacked. */
  retry(): void;
}

function searchDeep(base: Base, selector: string, search: Search): Element[] {
  const found = [...base.querySelectorAll(selector)];
  for (const element of [base, ...base.querySelectorAll('*')]) {
    const root = isShadowRoot(element) ? null : shadowOf(element, search.retry);
    if (!root) continue;
    search.enter(root);
    found.push(...searchDeep(root, selector, search));
  }
  return found;
}

/** Null stands for an element that has no shadow root to enter. It keeps its place, as only the first is searched. */
type Reached = (Base | null)[];

function takeStep(reached: Reached, step: string, previousStep: string | undefined, search: Search): Reached {
  if (step === '$') return reached.map((each) => (each && !isShadowRoot(each) ? shadowOf(each, search.retry) : null));
  // A deep search needs a selector before it, or a theme would search the whole page for each card.
  if (step === '$$') return previousStep ? reached : [];
  if (previousStep === '$$') return reached.flatMap((each) => (each ? searchDeep(each, step, search) : []));
  const [first] = reached;
  if (first && isShadowRoot(first)) search.enter(first);
  return first ? [...first.querySelectorAll(step)] : [];
}

/** All that the steps lead to from the base. Throws if one is not a valid selector. */
export function matchPath(base: Base, steps: string[], search: Search): Base[] {
  let reached: Reached = [base];
  let previousStep: string | undefined;
  for (const step of steps) {
    if (step.startsWith('&') && step === steps[0]) {
      if (!passesFilter(hostOf(base), step.slice(1))) return [];
      continue;
    }
    reached = takeStep(reached, step, previousStep, search);
    previousStep = step;
  }
  return reached.filter((each) => each !== null);
}
