// Values in another's DOM that sparks change. Several sparks may change one, and its owner may set it anew.
import type { Undo } from '../../ha/core/types';

/** Null stands for an attribute, class or style that is not there. */
export type Value = string | null;

/** From the owner's value to ours. */
export type Change = (value: Value) => Value;

export interface Field {
  readonly node: Node;
  /** Unique among the node's fields. */
  readonly name: string;
  read(): Value;
  write(value: Value): void;
}

export function dropIfEmpty(element: Element, attribute: string): void {
  if (element.getAttribute(attribute) === '') element.removeAttribute(attribute);
}

export const attributeField = (node: Element, name: string): Field => ({
  node,
  name: `attribute ${name}`,
  read: () => node.getAttribute(name),
  write: (value) => (value === null ? node.removeAttribute(name) : node.setAttribute(name, value)),
});

export const classField = (node: Element, name: string): Field => ({
  node,
  name: `class ${name}`,
  read: () => (node.classList.contains(name) ? name : null),
  write(value) {
    node.classList.toggle(name, value !== null);
    dropIfEmpty(node, 'class');
  },
});

export const styleField = (node: HTMLElement, name: string): Field => ({
  node,
  name: `style ${name}`,
  read: () => node.style.getPropertyValue(name) || null,
  write(value) {
    node.style.setProperty(name, value);
    dropIfEmpty(node, 'style');
  },
});

export const textField = (node: Text): Field => ({
  node,
  name: 'text',
  read: () => node.data,
  write(value) {
    node.data = value ?? '';
  },
});

class Override {
  /** By who makes them. They apply in turn. */
  readonly changes = new Map<object, Change>();
  private original: Value = null;
  private wanted: Value = null;
  /** What `wanted` became, as the browser respells a style. */
  private written: Value | undefined;

  constructor(private readonly field: Field) {}

  settle(): void {
    const current = this.field.read();
    const wasSetByOwner = current !== this.written;
    if (wasSetByOwner) this.original = current;
    let wanted = this.original;
    for (const change of this.changes.values()) wanted = change(wanted);
    if (wanted !== current && (wasSetByOwner || wanted !== this.wanted)) this.field.write(wanted);
    this.wanted = wanted;
    this.written = this.field.read();
  }
}

const byNode = new WeakMap<Node, Map<string, Override>>();

/** Makes the author's change to a field, in place of its last one. The undo gives the field its owner's latest value. */
export function overrideField(field: Field, author: object, change: Change): Undo {
  const overrides = byNode.get(field.node) ?? new Map<string, Override>();
  const override = overrides.get(field.name) ?? new Override(field);
  const undo = () => {
    override.changes.delete(author);
    override.settle();
    if (override.changes.size === 0) overrides.delete(field.name);
  };
  byNode.set(field.node, overrides.set(field.name, override));
  override.changes.set(author, change);
  try {
    override.settle();
  } catch (error) {
    // Such as for a name that no attribute may have.
    undo();
    throw error;
  }
  return undo;
}
