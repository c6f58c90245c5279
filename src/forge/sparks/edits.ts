import type { Undo } from '../../ha/core/types';
import type { Styles } from '../../ha/sparks/targets';
import { overrideField, styleField, type Change, type Field } from './overrides';

/** Asks for another round when the node changes in one of these ways. */
export type Watch = (node: Node, changes: MutationObserverInit) => void;

interface Held {
  owner: object;
  name: string;
  undo: Undo;
}

/** All that one spark has done to the page. The spark says in each round what it wants, and the rest is undone. */
export class Edits {
  private readonly byOwner = new Map<object, Map<string, Held>>();
  /** Oldest first. */
  private readonly held = new Set<Held>();
  private unwanted = new Set<Held>();

  constructor(
    readonly watch: Watch,
    /** Asks for another round now. */
    readonly retry: () => void,
  ) {}

  round(edit: () => void): void {
    this.unwanted = new Set(this.held);
    edit();
    this.release(this.unwanted);
  }

  undoAll(): void {
    this.release(this.held);
  }

  /** Begins something once, and undoes it after the first round that does not name it. */
  hold(owner: object, name: string, begin: () => Undo): void {
    const byName = this.byOwner.get(owner) ?? new Map<string, Held>();
    const held = byName.get(name) ?? { owner, name, undo: begin() };
    this.byOwner.set(owner, byName.set(name, held));
    this.held.add(held);
    this.unwanted.delete(held);
  }

  /** Changes an attribute, a class, a style or a text, also after its owner has set it anew. */
  change(field: Field, change: Change): void {
    const undo = overrideField(field, this, change);
    this.hold(field.node, field.name, () => undo);
    this.watch(field.node, { attributes: true });
  }

  style(element: HTMLElement, styles: Styles): void {
    for (const [name, value] of Object.entries(styles)) {
      if (value !== undefined) this.change(styleField(element, name), () => value);
    }
  }

  /** Keeps a node of ours in the parent, which may clear its content when it renders. `put` says just where. */
  insert(node: Element, parent: ParentNode, put = () => parent.append(node)): void {
    if (node.parentNode !== parent) put();
    this.hold(node, 'place', () => () => node.remove());
    this.watch(parent, { childList: true });
  }

  /** Newest first, as a later edit may build on an earlier one. */
  private release(edits: Set<Held>): void {
    for (const held of [...edits].reverse()) {
      const byName = this.byOwner.get(held.owner);
      byName?.delete(held.name);
      if (!byName?.size) this.byOwner.delete(held.owner);
      this.held.delete(held);
      this.unwanted.delete(held);
      held.undo();
    }
  }
}
