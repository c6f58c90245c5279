import { shadowOf, whenFilled } from '../ha/styling/late-roots';
import { drawsInLightDom, follow, type Follower } from '../ha/styling/lifecycle';
import type { StyleTarget } from '../ha/styling/style-target';
import { isDebugMentioned, rereadVariables, variablesAt } from '../ha/styling/style-variables';
import { themeAt, type StyleTheme } from '../ha/styling/theme';
import { setLocalTheme } from '../ha/styling/theme-scope';
import { hostOf, walk, type Base } from '../ha/core/tree';
import type { Undo } from '../ha/core/types';
import { asBoolean, isMap } from '../input/values';
import type { Definitions } from '../jinja/macros';
import { macrosOf } from '../jinja/theme-macros';
import { problemFrom, report } from '../problems';
import { readBlock, type Block } from './block';
import { classesIn, NO_CLASSES, replaceClasses } from './classes';
import { announce, isHeard, type StyleEvent } from './events';
import { StyleNode } from './node';
import { sameItems } from './same-items';
import { isCounted, onCounted } from './sheets/counting';
import type { Spot } from './sheets/spot';
import { themeStyle } from './style-tree';
import { isThemed } from './themes';

const byElement = new WeakMap<Base, Styling[]>();
// A new theme must reach elements that are out of the page too, without keeping them alive.
const everyStyling = new Set<WeakRef<Styling>>();
const collected = new FinalizationRegistry<WeakRef<Styling>>((reference) => everyStyling.delete(reference));

/** Such as `The style of the tile card "light.desk"`. */
function describe({ type, variables }: StyleTarget): string {
  const config = isMap(variables?.config) ? variables.config : {};
  const kind = config.type ? `${config.type} ${type}` : type;
  const name = config.entity ?? config.title ?? config.name;
  return name ? `The style of the ${kind} "${name}"` : `The style of the ${kind}`;
}

/** A block's macros and billets replace a theme's of the same name. */
function definitionsFor(theme: StyleTheme | undefined, block: Block | undefined): Definitions | undefined {
  const macros = macrosOf(theme);
  return block?.definitions ? new Map([...(macros ?? []), ...block.definitions]) : macros;
}

/** What listeners read from UIX's element, for a style that has none. */
function standInFor({ spot, texts }: StyleNode, { type, variables }: StyleTarget): object {
  const updateComplete = Promise.resolve(true);
  return { type, variables, parentNode: spot.base, _rendered_styles: texts.join(''), updateComplete };
}

/** Keeps one target styled. Until a block or some theme has anything for it, it only remembers the target. */
export class Styling implements Follower {
  block?: Block;
  node?: StyleNode;
  /** Set where a caller of `applyToElement` has an element that holds the CSS. */
  holder?: (spot: Spot, texts: string[]) => void;
  /** That element. */
  holderElement?: HTMLElement;
  /** Whether the element itself says how it is styled. */
  isClaimed?: boolean;
  /** The classes that we have added to the element. */
  private classes = NO_CLASSES;
  /** Whether we are told when the element comes, goes and renders. */
  private followed?: boolean;
  /** The theme that the block has set on the element. */
  private localTheme?: string;
  private retry?: () => void;
  /** All that the style was last made from. While it stays the same, there is nothing to do. */
  private inputs?: unknown[];
  private withdrawals?: Undo[];

  constructor(public target: StyleTarget) {}

  retarget(target: StyleTarget, force?: boolean): void {
    const { block } = target;
    if (force || block !== this.target.block || !this.block) {
      this.block = block ? readBlock(block, describe(target)) : undefined;
    }
    this.target = target;
    this.updateClasses();
    this.refresh(force);
  }

  refresh(force?: boolean): void {
    const { element } = this.target;
    if (force) this.inputs = undefined;
    try {
      if (this.followed) {
        if (element.isConnected) this.apply();
      } else if (this.mayNeedStyle()) {
        this.followed = true;
        follow(hostOf(element), this);
      }
    } catch (error) {
      report(problemFrom(error, { kind: 'config', where: describe(this.target), mend: 'Check its options.' }));
    }
  }

  private updateClasses(): void {
    const { element, className } = this.target;
    if (element instanceof ShadowRoot) return;
    const ofType = className ? classesIn(className) : NO_CLASSES;
    const wanted = this.block?.classes.length ? [...new Set([...this.block.classes, ...ofType])] : ofType;
    this.classes = replaceClasses(element, this.classes, wanted);
  }

  private mayNeedStyle(): boolean {
    return isThemed(this.target.type) || Boolean(this.block ?? this.holder) || this.standsInCountedTree();
  }

  private standsInCountedTree(): boolean {
    const { element, light } = this.target;
    return isCounted(light ? element.getRootNode() : hostOf(element).shadowRoot);
  }

  /** Undefined while the element may still get a shadow root: a style put in too early would act on all around it. */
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
    const host = hostOf(target.element);
    const rethemed = this.updateLocalTheme(host);
    const theme = themeAt(host, block?.theme);
    const isWanted = block || holder || themeStyle(theme, target.type) || this.standsInCountedTree();
    const base = isWanted ? this.findBase() : undefined;
    const inputs = isWanted ? [base, theme, block, holder, ...Object.values(target.variables ?? {})] : [];
    if (!this.inputs || !sameItems(inputs, this.inputs)) {
      this.inputs = inputs;
      this.reportProblems();
      this.updateNode(base, theme);
    }
    if (rethemed) restyleBelow(host);
  }

  /** Follows the block's `theme:`. True if the element's theme has changed. */
  private updateLocalTheme(host: HTMLElement): boolean {
    const wanted = this.block?.theme;
    if (!wanted && !this.localTheme) return false;
    this.localTheme = wanted;
    return setLocalTheme(host, wanted);
  }

  private updateNode(base: Base | undefined, theme: StyleTheme | undefined): void {
    const { block } = this;
    const spot = this.node?.spot;
    if (spot?.base !== base || spot?.prepend !== block?.prepend) this.dropNode();
    if (!base) return;
    this.node ??= this.newNode(base);
    this.node.update(block?.style, {
      theme,
      variables: this.target.variables,
      definitions: definitionsFor(theme, block),
      debug: block?.debug || this.debugsByVariable(),
      // A holder tells of its own CSS.
      rendered: this.holder ? undefined : () => this.tell('uix-styles-update'),
    });
    this.tell('uix-applied');
  }

  tell(event: StyleEvent): void {
    const { node, holderElement, target } = this;
    if (!node) return;
    if (holderElement) announce(event, holderElement, holderElement);
    else if (isHeard(event)) announce(event, hostOf(target.element), standInFor(node, target));
  }

  private newNode(base: Base): StyleNode {
    const { target, holder } = this;
    const spot = { base, owner: target.element, prepend: this.block?.prepend };
    if (!holder) return new StyleNode(target.type, spot);
    return new StyleNode(target.type, spot, (texts = []) => holder(spot, texts));
  }

  /** Whether a variable such as `--uix-card-debug` is true at the element. */
  private debugsByVariable(): boolean {
    if (!isDebugMentioned()) return false;
    const { element, type } = this.target;
    const read = variablesAt(hostOf(element));
    return [type, ...this.classes.map((name) => `${type}-${name}`)].some((name) => asBoolean(read(`${name}-debug`)));
  }

  private reportProblems(): void {
    this.withdrawProblems();
    this.withdrawals = this.block?.problems.map((problem) => report(problem));
  }

  private withdrawProblems(): void {
    this.withdrawals?.forEach((withdraw) => withdraw());
  }

  dropNode(): void {
    this.node?.clear();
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
      this.withdrawProblems();
      this.node?.rest();
    });
  }

  hostUpdated(): void {
    // The render may have changed a property that a path tests.
    if (this.node?.testsProperties) this.node.match();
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
    byElement.set(target.element, known.concat(styling));
    const reference = new WeakRef(styling);
    everyStyling.add(reference);
    collected.register(styling, reference);
  }
  return styling;
}

export function styleTarget(target: StyleTarget): void {
  const styling = stylingFor(target);
  // A card that styles itself through the API has the last word.
  if (!styling.holder && !styling.isClaimed) styling.retarget(target);
}

/** For an element of ours that knows its own style better than what holds it does. */
export function claimTarget(target: StyleTarget): void {
  releaseTarget(target.element, target.type);
  const styling = stylingFor(target);
  styling.isClaimed = true;
  styling.retarget(target);
}

/** Takes away what was claimed, but for the type that is kept. */
export function releaseTarget(element: Base, keptType?: string): void {
  for (const styling of stylingsOf(element)) {
    if (!styling.isClaimed || styling.target.type === keptType) continue;
    styling.isClaimed = false;
    styling.retarget({ ...styling.target, block: undefined });
  }
}

onCounted((root) => {
  for (const element of [root.host, root, ...root.querySelectorAll('*')]) {
    for (const styling of stylingsOf(element)) styling.refresh();
  }
});

export function restyleBelow(start: Element): void {
  walk(start, (element) => byElement.get(element)?.forEach((styling) => styling.refresh()));
  rereadVariables(start);
}
