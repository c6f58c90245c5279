import { choice, text } from '../../../input/kinds';
import { attributeField } from '../overrides';
import { anyText } from '../parts/kinds';
import { sparkType } from '../spark';

/** Sets or removes one attribute of its target. */
export const attribute = sparkType({
  options: {
    attribute: { kind: text },
    action: { kind: choice(['replace', 'remove']), default: 'replace' },
    value: { kind: anyText, default: '' },
  },
  create: () => ({
    show({ attribute: name, action, value }, { element, edits }) {
      if (name) edits.change(attributeField(element, name), () => (action === 'remove' ? null : value));
    },
  }),
});
