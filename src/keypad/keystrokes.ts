const FIELD_TAGS = ['input', 'textarea', 'select'];

/** The parent as the page is drawn: through slots, and out of shadow roots. */
function drawnParent(node: Node): Node | null {
  if (node instanceof ShadowRoot) return node.host;
  if (node instanceof Element && node.assignedSlot) return node.assignedSlot;
  return node.parentNode;
}

function enclosingDialog(element: Element): Node | null {
  let node: Node | null = element;
  while (node && node.nodeName !== 'DIALOG') node = drawnParent(node);
  return node;
}

function isField(target: EventTarget): boolean {
  if (!(target instanceof HTMLElement)) return false;
  const tag = target.localName;
  return target.isContentEditable || FIELD_TAGS.includes(tag) || tag.startsWith('ha-selector');
}

/** A keypad takes what is typed while it has the focus, or while its dialog has and no other field does. */
export function isMeantFor(keypad: Element, event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return false;
  const path = event.composedPath();
  if (path.includes(keypad)) return true;
  if (path.some(isField)) return false;
  const dialog = enclosingDialog(keypad);
  return dialog !== null && path.includes(dialog);
}
