// The shortest selector for an element that will still find it when states change and the card is drawn again.

/** Classes that come and go with a state, a pointer or the layout. */
const PASSING = new RegExp(
  '^(?:(?:is|has|no|not|with|state|type)-.*|on|off|open|opened|closed|(?:in)?active|unavailable|unknown|selected|checked' +
    '|pressed|focused|hover|disabled|hidden|loading|pointer|clickable|interactive|action|dark|light|rtl|ltr|narrow' +
    '|(?:un)?locked|playing|paused|idle|heat|cool|auto|home|(?:dis)?armed.*)$|--',
);
/** `name-row` or `nameRow`. One with digits or stray capitals is most often made up by a build, or at each load. */
const READABLE = /^[a-z][a-z_-]*$|^[a-z]+(?:[A-Z][a-z]{2,})+$/;

function ownSelectors(element: Element): string[] {
  const { localName: tag, id, classList } = element;
  const names = [...classList].filter((name) => READABLE.test(name) && !PASSING.test(name)).map((name) => `.${name}`);
  if (READABLE.test(id) && id.length < 24 && !/^wa-/.test(id)) names.unshift(`#${id}`);
  const attributes = ['slot', 'part', 'name'].flatMap((name) => {
    const value = element.getAttribute(name) ?? '';
    return READABLE.test(value) ? [`[${name}="${value}"]`] : [];
  });
  const marks = [...names, ...attributes];
  // A custom element's tag says more than any class; a `div` says nothing.
  const plain = tag.includes('-') ? [tag, ...marks] : [...marks, tag];
  return [...plain, ...marks.map((mark) => tag + mark)];
}

function byPosition(element: Element): string {
  const { localName, parentNode } = element;
  const ofItsKind = [...(parentNode?.children ?? [])].filter((sibling) => sibling.localName === localName);
  return ofItsKind.length > 1 ? `${localName}:nth-of-type(${ofItsKind.indexOf(element) + 1})` : localName;
}

/** Finds the element, and nothing else, below `root`. */
export function selectorFor(element: Element, root: ParentNode): string | undefined {
  const isExact = (selector: string) => {
    const found = root.querySelectorAll(selector);
    return found.length === 1 && found[0] === element;
  };
  const own = ownSelectors(element);
  const alone = own.find(isExact);
  if (alone) return alone;

  const around: Element[] = [];
  for (let each = element.parentElement; each && each !== root; each = each.parentElement) around.push(each);
  const below = (holder: string) => own.flatMap((selector) => [`${holder} ${selector}`, `${holder} > ${selector}`]);
  const landmarks = around.flatMap(
    (each) => ownSelectors(each).find((s) => root.querySelectorAll(s).length === 1) ?? [],
  );
  const byLandmark = landmarks.flatMap(below).find(isExact);
  if (byLandmark) return byLandmark;

  const position = byPosition(element);
  const [parent] = around;
  // At the top of a tree, only the lack of a parent tells the element from those further down.
  if (!parent) return [position, `${position}:not(${root instanceof Element ? 'div ' : ''}* *)`].find(isExact);
  const holder = selectorFor(parent, root);
  return holder && [...below(holder), `${holder} > ${position}`].find(isExact);
}
