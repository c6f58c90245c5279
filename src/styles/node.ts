import { hostOf, type Base } from '../ha/core/tree';
import type { Undo } from '../ha/core/types';
import { report } from '../problems';
import { markCounted } from './counting';
import { debugLog, watchCss, type Context } from './live-css';
import { matchPath } from './path';
import { isChildsElement, show, type Spot } from './sheets';
import { mergeStyles, themeStyle, type StyleTree } from './style-tree';

/** What a path has reached gets an element. To match again for that could undo the match, and so go on for ever. */
const mayChangeMatches = ({ type, target, addedNodes, removedNodes }: MutationRecord) =>
  type === 'attributes' || !(isChildsElement(target) || [...addedNodes, ...removedNodes].every(isChildsElement));

/** One style at one base: its CSS, and a child at each place that its paths reach. It has no DOM of its own. */
export class StyleNode {
  tree?: StyleTree;
  texts: string[] = [];
  /** By path, then by what the path matched. */
  children = new Map<string, Map<Base, StyleNode>>();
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
    // The new one starts first, so that an unchanged template keeps its subscription.
    this.stopCss = watchCss(tree?.sources ?? [], context, this.texts, (texts) => {
      if (context.debug) debugLog(this.type, this.spot.base, texts.join(''));
      this.output((this.texts = texts));
    });
    stopLast?.();
    this.match();
  }

  /** Follows each path again, and watches the trees that it passes through. */
  match = (): void => {
    const { context, tree, children } = this;
    const { base } = this.spot;
    if (!context || !(tree?.paths.size || children.size)) return;
    // Faults that still stand are reported again before the old reports go, so the doctor sees no change.
    const lastReports = this.withdrawals.splice(0);
    this.observer?.disconnect();
    this.children = new Map();
    const searched = new Set([base]);
    const attributeFilter: string[] = [];

    for (const [path, branch] of tree?.paths ?? []) {
      const last = children.get(path);
      const reached = new Map<Base, StyleNode>();
      const enter = (root: Base) => {
        searched.add(root);
        if (branch.counts) markCounted(root.getRootNode());
      };
      let matches: Base[] = [];
      try {
        enter(base);
        matches = matchPath(base, branch.steps, { enter, retry: this.match });
        this.children.set(path, reached);
      } catch {
        const mend = 'Write CSS selectors, with $ to enter a shadow root.';
        this.withdrawals.push(
          report({ kind: 'path', where: branch.where, what: `"${path}" is not a valid path.`, mend }),
        );
      }
      if (context.debug) debugLog(this.type, path, matches);
      for (const match of new Set(matches)) {
        const child =
          last?.get(match) ?? new StyleNode(`${this.type}-child`, { base: match, owner: match, isChild: true });
        last?.delete(match);
        reached.set(match, child);
        child.update(branch.tree, context);
      }
      attributeFilter.push(...branch.attributes);
    }
    lastReports.forEach((withdraw) => withdraw());
    children.forEach((lost) => lost.forEach((child) => child.rest(true)));

    if (!tree?.paths.size) return;
    const observer = (this.observer ??= new MutationObserver(
      (records) => records.some(mayChangeMatches) && this.match(),
    ));
    const attributes = attributeFilter[0] && { attributeFilter };
    if (attributes) observer.observe(hostOf(base), attributes);
    for (const root of searched) observer.observe(root, { childList: true, subtree: true, ...attributes });
  };

  /** Ends all watching. Unless cleared, the CSS stays with the element, which so comes back as it left. */
  rest(clear?: boolean): void {
    this.stopCss?.();
    this.stopCss = this.context = undefined;
    this.observer?.disconnect();
    this.withdrawals.splice(0).forEach((withdraw) => withdraw());
    this.children.forEach((reached) => reached.forEach((child) => child.rest(clear)));
    if (clear) this.texts = [];
    this.output(clear ? undefined : this.texts);
  }

  /** A style that acts in the tree around its element moves with it. */
  redraw(): void {
    this.output(this.texts);
  }

  /** This node and all below it. */
  family(): StyleNode[] {
    return [
      this,
      ...[...this.children.values()].flatMap((reached) => [...reached.values()].flatMap((child) => child.family())),
    ];
  }
}
