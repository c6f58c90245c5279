import { drawsInLightDom, follow, type Follower } from '../ha/styling/lifecycle';
import type { Config, StyleTarget } from '../ha/styling/style-target';
import { isDebugMentioned, rereadVariables, variablesAt } from '../ha/styling/style-variables';
import { themeAt } from '../ha/styling/theme';
import { setLocalTheme } from '../ha/styling/theme-scope';
import { hostOf, shadowOf, walk, whenFilled, type Base } from '../ha/core/tree';
import type { Undo } from '../ha/core/types';
import { asBoolean } from '../input/values';
import { macrosOf } from '../jinja/theme-macros';
import { problemFrom, report } from '../problems';
import { readBlock, type Block } from './block';
import { isCounted, onCounted } from './counting';
import { StyleNode } from './node';
import { sameItems, type Spot } from './sheets';
import { themeStyle } from './style-tree';
import { isThemed } from './themes';

const byElement = new WeakMap<Base, Styling[]>();
// A new theme must reach elements that are out of the page too, without keeping them alive.
const everyStyling = new Set<WeakRef<Styling>>();
const collected = new FinalizationRegistry<WeakRef<Styling>>((reference) => everyStyling.delete(reference));

function describe({ type, variables }: StyleTarget): string {
  const config = variables?.config as Config | undefined;
  const name = config?.entity ?? config?.title ?? config?.name;
  return `The style of the ${[config?.type, type].filter(Boolean).join(' ')}${name ? ` "${name}"` : ''}`;
}

/** Keeps one target styled. Until a block or some theme has anything for it, it only remembers the target. */
export class Styling implements Follower {
  block?: Block;
  node?: StyleNode;
  /** Set where a caller of `applyToElement` has an element that holds the CSS. */
  holder?: (spot: Spot, texts: string[]) => void;
  private classes: string[] = [];
  private followed?: boolean;
  private setsTheme?: string;
  private retry?: () => void;
  private testsProperties?: boolean;
  private inputs?: unknown[];
  private withdrawals?: Undo[];

  constructor(public target: StyleTarget) {}

  retarget(target: StyleTarget, force?: boolean): void {
    const { element, block, className } = target;
    if (force || block !== this.target.block || !this.block) {
      this.block = block ? readBlock(block, describe(target)) : undefined;
    }
    this.target = target;
    const { classList } = element as Partial<Element>;
    const classes = [...(this.block?.classes ?? []), ...(className?.match(/\S+/g) ?? [])];
    for (const name of this.classes) if (!classes.includes(name)) classList?.remove(name);
    // A class that the element had by itself is not ours to remove.
    this.classes = classes.filter((name) =>
      classList?.contains(name) ? this.classes.includes(name) : (classList?.add(name), true),
    );
    this.refresh(force);
  }

  refresh(force?: boolean): void {
    const { element, type } = this.target;
    if (force) this.inputs = undefined;
    try {
      if (this.followed) {
        if (element.isConnected) this.apply();
      } else if (isThemed(type) || this.block || this.holder || this.standsInCountedTree()) {
        this.followed = true;
        follow(hostOf(element), this);
      }
    } catch (error) {
      report(problemFrom(error, { kind: 'config', where: describe(this.target), mend: 'Check its options.' }));
    }
  }

  private standsInCountedTree(): boolean {
    const { element, light } = this.target;
    return isCounted(light ? element.getRootNode() : hostOf(element).shadowRoot);
  }

  /** None while it cannot be told. In the element itself a style acts on all around it, so that is never a guess. */
  private findBase(): Base | undefined {
    const { element, light } = this.target;
    if (light || element instanceof ShadowRoot) return element;
    this.retry ??= () => this.refresh();
    const root = shadowOf(element, this.retry);
    if (root) return root;
    if (drawsInLightDom(element)) return element;
    whenFilled(element, this.retry);
    return undefined;
  }

  private apply(): void {
    const { target, block, holder } = this;
    const { element, type, variables } = target;
    const host = hostOf(element);
    const rethemed = (block?.theme || this.setsTheme) && setLocalTheme(host, (this.setsTheme = block?.theme));
    const theme = themeAt(host, block?.theme);
    const wanted = block || holder || themeStyle(theme, type) || this.standsInCountedTree();
    const base = wanted ? this.findBase() : undefined;
    const inputs = wanted ? [base, theme, block, holder, ...Object.values(variables ?? {})] : [];

    if (!this.inputs || !sameItems(inputs, this.inputs)) {
      this.inputs = inputs;
      this.withdraw();
      this.withdrawals = block?.problems.map((problem) => report(problem));
      const prepend = block?.prepend;
      if (this.node?.spot.base !== base || this.node?.spot.prepend !== prepend) this.dropNode();
      if (base) {
        const spot = { base, owner: element, prepend };
        const macros = macrosOf(theme);
        const definitions = block?.definitions ? new Map([...(macros ?? []), ...block.definitions]) : macros;
        this.node ??= new StyleNode(type, spot, holder && ((texts = []) => holder(spot, texts)));
        this.node.update(block?.style, {
          theme,
          variables,
          definitions,
          debug: block?.debug || this.debugsByVariable(),
        });
        this.testsProperties = [...(this.node.tree?.paths.keys() ?? [])].some((path) => path.includes('{'));
      }
    }
    if (rethemed) restyleBelow(host);
  }

  private debugsByVariable(): boolean {
    if (!isDebugMentioned()) return false;
    const { element, type } = this.target;
    const read = variablesAt(hostOf(element));
    return [type, ...this.classes.map((name) => `${type}-${name}`)].some((name) => asBoolean(read(`${name}-debug`)));
  }

  private withdraw(): void {
    this.withdrawals?.forEach((withdraw) => withdraw());
  }

  dropNode(): void {
    this.node?.rest(true);
    this.node = undefined;
  }

  hostConnected(): void {
    this.refresh();
    this.node?.redraw();
  }

  hostDisconnected(): void {
    // Views move their cards about, and a move should cost nothing.
    queueMicrotask(() => {
      if (this.target.element.isConnected) return;
      this.inputs = undefined;
      this.withdraw();
      this.node?.rest();
    });
  }

  hostUpdated(): void {
    // The render may have changed a property that a path tests.
    if (this.testsProperties) this.node?.match();
  }
}

export const stylingsOf = (element: Base): Styling[] => byElement.get(element) ?? [];

export const allStylings = (): Styling[] => [...everyStyling].flatMap((reference) => reference.deref() ?? []);

/** There is one for each element and type. */
export function stylingFor(target: StyleTarget): Styling {
  const known = stylingsOf(target.element);
  let styling = known.find((each) => each.target.type === target.type);
  if (!styling) {
    styling = new Styling(target);
    byElement.set(target.element, [...known, styling]);
    const reference = new WeakRef(styling);
    everyStyling.add(reference);
    collected.register(styling, reference);
  }
  return styling;
}

export function styleTarget(target: StyleTarget): void {
  const styling = stylingFor(target);
  // A card that styles itself through the API has the last word.
  if (!styling.holder) styling.retarget(target);
}

onCounted((root) => {
  for (const element of [root.host, root, ...root.querySelectorAll('*')])
    for (const styling of stylingsOf(element)) styling.refresh();
});

export function restyleBelow(start: Element): void {
  walk(start, (element) => byElement.get(element)?.forEach((styling) => styling.refresh()));
  rereadVariables(start);
}
