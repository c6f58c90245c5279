import { report } from '../../problems';

/** Far longer than Home Assistant needs to load an element's code. */
const PATIENCE_MS = 10_000;

const expected = new Set<string>();

/**
 * A hook on an element that was renamed would wait for ever, in silence. Call this where the page shows that the
 * element should be there. `names` holds all that it has had, with spaces between.
 */
export function expectElement(names: string): void {
  if (expected.has(names)) return;
  expected.add(names);
  const tags = names.split(' ');
  const missing = () => !tags.some((tag) => customElements.get(tag));
  if (!missing()) return;
  setTimeout(() => {
    if (!missing()) return;
    const withdraw = report({
      kind: 'hook',
      where: `<${tags[0]}>`,
      what: 'Home Assistant no longer seems to have this element, so it gets no styles.',
      mend: 'Update Bobbin.',
    });
    for (const tag of tags) void customElements.whenDefined(tag).then(withdraw);
  }, PATIENCE_MS);
}
