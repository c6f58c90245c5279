import { report } from '../../problems';

/** Far longer than Home Assistant needs to load an element's code. */
const PATIENCE_MS = 10_000;

const expected = new Set<string>();

/**
 * A hook on an element that was renamed would wait for ever, in silence. Call this where the page shows that the
 * element should be there. It is enough that one of its former names is defined.
 */
export function expectElement(name: string, ...formerNames: string[]): void {
  if (expected.has(name)) return;
  expected.add(name);
  const tags = [name, ...formerNames];
  const isDefined = () => tags.some((tag) => customElements.get(tag));
  if (isDefined()) return;
  setTimeout(() => {
    if (isDefined()) return;
    const withdraw = report({
      kind: 'hook',
      where: `<${name}>`,
      what: 'Home Assistant no longer seems to have this element, so it gets no styles.',
      mend: 'Update Bobbin.',
    });
    for (const tag of tags) void customElements.whenDefined(tag).then(withdraw);
  }, PATIENCE_MS);
}
