function enclosingDialog(element: Element): Node | undefined {
  let node: Node | null | undefined = element;
  while (node && node.nodeName !== 'DIALOG')
    node = (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host;
  return node ?? undefined;
}

/** A keypad takes what is typed while it has the focus, or while its dialog has and no other field does. */
export function isMeantFor(keypad: Element, event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return false;
  const path = event.composedPath() as HTMLElement[];
  if (path.includes(keypad as HTMLElement)) return true;
  const inOtherField = path.some(
    (node) => node.isContentEditable || /^(input|textarea|select|ha-selector.*)$/.test(node.localName),
  );
  return !inOtherField && path.includes(enclosingDialog(keypad) as HTMLElement);
}
