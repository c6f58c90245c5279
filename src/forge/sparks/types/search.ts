import { listOf, mapOf, text } from '../../../input/kinds';
import type { ConfigOf, Kind, OptionTable } from '../../../input/option-table';
import { asList, asText } from '../../../input/values';
import { messageOf } from '../../../problems';
import type { Edits } from '../edits';
import { attributeField, classField, textField } from '../overrides';
import { anyText, fields } from '../parts/kinds';
import { sparkType } from '../spark';

const MATCHES_NOTHING = /(?!)/g;

/** One that cannot be read matches nothing. To leave it out would have the actions alter everything. */
const pattern: Kind<RegExp> = {
  name: 'regular expression',
  selector: { text: {} },
  read(written, complain) {
    try {
      const source = anyText.read(written, complain);
      return source === undefined ? MATCHES_NOTHING : new RegExp(source, 'g');
    } catch (error) {
      complain(`${messageOf(error)}.`, 'Put \\ before a sign such as ( or * that stands for itself.');
      return MATCHES_NOTHING;
    }
  },
};

const selector: Kind<string> = {
  ...text,
  read(written, complain) {
    const query = text.read(written, complain);
    try {
      if (query) document.createDocumentFragment().querySelector(query);
      return query;
    } catch {
      complain(`"${query}" is not a valid selector.`, 'Write a CSS selector. A path with $ goes under "for".');
      return undefined;
    }
  },
};

const names: Kind<string[]> = {
  ...listOf(text),
  read: (written) => asList(written).flatMap((item) => asText(item)?.match(/\S+/g) ?? []),
};

const ATTRIBUTE_OPTIONS = { attribute: { kind: text }, value: { kind: anyText, default: '' } } satisfies OptionTable;
const REPLACE_OPTIONS = { find: { kind: pattern }, replace: { kind: anyText, default: '' } } satisfies OptionTable;

const ACTION_OPTIONS = {
  add_class: { kind: names, default: [] },
  remove_class: { kind: names, default: [] },
  add_attribute: { kind: listOf(mapOf(ATTRIBUTE_OPTIONS, 'attribute')), default: [] },
  remove_attribute: { kind: names, default: [] },
  replace_text: { kind: mapOf(REPLACE_OPTIONS, 'find') },
  prepend_text: { kind: anyText, default: '' },
  append_text: { kind: anyText, default: '' },
} satisfies OptionTable;

type Actions = ConfigOf<typeof ACTION_OPTIONS>;

function rewrite(original: string, { replace_text, prepend_text, append_text }: Actions): string {
  const replaced = replace_text?.find ? original.replace(replace_text.find, replace_text.replace) : original;
  // Templates leave blank texts around those that are seen.
  return original.trim() ? prepend_text + replaced + append_text : replaced;
}

function alter(element: Element, actions: Actions, edits: Edits): void {
  for (const name of actions.add_class) edits.change(classField(element, name), () => name);
  for (const name of actions.remove_class) edits.change(classField(element, name), () => null);
  for (const { attribute, value } of actions.add_attribute) {
    if (attribute) edits.change(attributeField(element, attribute), () => value);
  }
  for (const name of actions.remove_attribute) edits.change(attributeField(element, name), () => null);
  for (const child of element.childNodes) {
    if (child instanceof Text) edits.change(textField(child), (original) => rewrite(original ?? '', actions));
  }
}

/** Alters each element inside its target that a selector, and perhaps its text, picks. */
export const search = sparkType({
  options: { query: { kind: selector }, text: { kind: pattern }, actions: { kind: fields(ACTION_OPTIONS) } },
  create: () => ({
    show({ query, text: wanted, actions }, { target, edits }) {
      // What matches is decided by the card's own texts and classes.
      edits.undoAll();
      if (!query || !actions) return;
      edits.watch(target, { subtree: true, childList: true, characterData: true, attributes: true });
      const hasText = ({ textContent }: Element) => !wanted || (textContent ?? '').search(wanted) >= 0;
      for (const element of [...target.querySelectorAll(query)].filter(hasText)) alter(element, actions, edits);
    },
  }),
});
