import { hostOf, type Base } from '../ha/core/tree';
import type { Undo } from '../ha/core/types';
import { report } from '../problems';
import { debugLog, watchCss, type Context } from './live-css';
import { matchPath } from './paths/match';
import { markCounted } from './sheets/counting';
import { show } from './sheets/show';
import { isChildsElement, type Spot } from './sheets/spot';
import { mergeStyles, themeStyle, type Branch, type StyleTree } from './style-tree';

/** The nodes at the places that one path has reached. */
type Reached = Map<Base, StyleNode>;

/** Our own element at a place that a path has reached does not count. It could undo the match, and so on for ever. */
const mayChangeMatches = ({ type, target, addedNodes, removedNodes }: MutationRecord) =>
  type === 'attributes' || !(isChildsElement(target) || [...addedNodes, ...removedNodes].every(isChildsElement));

/** One style at one base: its CSS, and a child at each place that its paths reach. It has no DOM of its own. */
export class StyleNode {
  tree?: StyleTree;
  texts: string[] = [];
  /** By path, then by what the path matched. */
  children = new Map<string, Reached>();
  /** A path has a test in braces, and no observer sees a property change. */
  testsProperties = false;
  /** Unset while the node rests. */
  private context?: Context;
  private own?: StyleTree;
  private stopCss?: Undo;
  private observer?: MutationObserver;
  private withdrawals: Undo[] = [];

  constructor(
    readonly type: string,
    readonly spot: Spot,
    private readonly output = (texts: string[] | undefined) => show(spot, texts),
  ) {}

  update(own: StyleTree | undefined, context: Context): void {
    if (own === this.own && context === this.context) return;
    const themed = themeStyle(context.theme, this.type);
    const tree = themed && own ? mergeStyles(themed, own) : (themed ?? own);
    const stopLast = this.stopCss;
    this.own = own;
    this.context = context;
    this.tree = tree;
    this.testsProperties = [...(tree?.paths.keys() ?? [])].some((path) => path.includes('{'));
    // The new one starts first, so that an unchanged template keeps its subscription.
    this.stopCss = watchCss(tree?.sources ?? [], context, this.texts, (texts) => {
      if (context.debug) debugLog(this.type, this.spot.base, texts.join(''));
      this.texts = texts;
      this.output(texts);
      context.rendered?.();
    });
    stopLast?.();
    this.match();
  }

  /** Follows each path again, and watches the trees that it passes through. */
  match = (): void => {
    const { context, tree, children: lastChildren } = this;
    const hasWork = tree?.paths.size || lastChildren.size;
    if (!context || !hasWork) return;
    // Faults that still stand are reported again before the old reports go, so the doctor sees no change.
    const lastReports = this.withdrawals.splice(0);
    this.observer?.disconnect();
    this.children = new Map();
    const searched = new Set([this.spot.base]);

    for (const [path, branch] of tree?.paths ?? []) {
      const matches = this.search(path, branch, searched);
      if (context.debug) debugLog(this.type, path, matches ?? []);
      if (!matches) continue;
      const reached: Reached = new Map();
      this.children.set(path, reached);
      for (const match of new Set(matches)) {
        const child = this.takeChild(match, lastChildren.get(path));
        reached.set(match, child);
        child.update(branch.tree, context);
      }
    }
    lastReports.forEach((withdraw) => withdraw());
    for (const lost of lastChildren.values()) lost.forEach((child) => child.clear());
    if (tree?.paths.size) this.observe(searched, tree);
  };

  /** What one path matches, or undefined if it is not valid. Adds the trees that it passes through to `searched`. */
  private search(path: string, branch: Branch, searched: Set<Base>): Base[] | undefined {
    const enter = (root: Base) => {
      searched.add(root);
      if (branch.countsChildren) markCounted(root.getRootNode());
    };
    try {
      enter(this.spot.base);
      return matchPath(this.spot.base, branch.steps, { enter, retry: this.match });
    } catch {
      const what = `"${path}" is not a valid path.`;
      const mend = 'Write CSS selectors, with $ to enter a shadow root.';
      this.withdrawals.push(report({ kind: 'path', where: branch.where, what, mend }));
      return undefined;
    }
  }

  /** The child that was at this place last time, taken out of `last`, or else a new one. */
  private takeChild(match: Base, last: Reached | undefined): StyleNode {
    const kept = last?.get(match);
    last?.delete(match);
    return kept ?? new StyleNode(`${this.type}-child`, { base: match, owner: match, isChild: true });
  }

  private observe(searched: Set<Base>, { paths }: StyleTree): void {
    this.observer ??= new MutationObserver((records) => {
      if (records.some(mayChangeMatches)) this.match();
    });
    const options: MutationObserverInit = { childList: true, subtree: true };
    const attributeFilter = [...paths.values()].flatMap(({ attributes }) => attributes);
    if (attributeFilter.length > 0) {
      options.attributeFilter = attributeFilter;
      this.observer.observe(hostOf(this.spot.base), { attributeFilter });
    }
    for (const root of searched) this.observer.observe(root, options);
  }

  private stopWatching(): void {
    this.stopCss?.();
    this.stopCss = undefined;
    this.context = undefined;
    this.observer?.disconnect();
    this.withdrawals.splice(0).forEach((withdraw) => withdraw());
  }

  /** Ends all watching. The CSS stays with the element, which so comes back as it left. */
  rest(): void {
    this.stopWatching();
    for (const reached of this.children.values()) reached.forEach((child) => child.rest());
    this.output(this.texts);
  }

  /** Ends all watching, and takes the CSS away. */
  clear(): void {
    this.stopWatching();
    for (const reached of this.children.values()) reached.forEach((child) => child.clear());
    this.texts = [];
    this.output(undefined);
  }

  /** A style that acts in the tree around its element moves with it. */
  redraw(): void {
    this.output(this.texts);
  }

  /** This node and all below it. */
  family(): StyleNode[] {
    const children = [...this.children.values()].flatMap((reached) => [...reached.values()]);
    return [this, ...children.flatMap((child) => child.family())];
  }
}
