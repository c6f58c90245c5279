import { textRoleOf, thingRoleOf, type TextRole, type ThingRole } from '../../../ha/picker/roles';
import { phrase, t } from '../../../words';
import { flatLine } from './flat-tree';
import { familyOf, type Kind, type Part } from './parts';

type Role = ThingRole | TextRole | Exclude<Kind, 'box'> | 'background' | 'iconBackground' | 'group';

const NAMES: Record<Role, string> = {
  card: phrase('Whole card'),
  row: phrase('Row'),
  badge: phrase('Badge'),
  features: phrase('Features'),
  feature: phrase('Feature'),
  slider: phrase('Slider'),
  switch: phrase('Switch'),
  button: phrase('Button'),
  title: phrase('Title'),
  unit: phrase('Unit'),
  name: phrase('Name'),
  state: phrase('State'),
  label: phrase('Label'),
  text: phrase('Text'),
  icon: phrase('Icon'),
  shape: phrase('Shape'),
  picture: phrase('Picture'),
  canvas: phrase('Chart or map'),
  background: phrase('Background'),
  iconBackground: phrase('Icon background'),
  group: phrase('Group'),
};

const LONGEST_QUOTE = 24;

function roleOf(part: Part): Role {
  const { kind, element, parent, children, backdrop } = part;
  const thing = thingRoleOf(element);
  if (thing) return thing;
  if (kind === 'text') {
    const wrappers = flatLine(element, parent?.element ?? element).filter((each) => each !== parent?.element);
    return wrappers.map(textRoleOf).find(Boolean) ?? 'text';
  }
  if (kind !== 'box') return kind;
  if (backdrop === undefined) return 'group';
  return children.length === 1 && children[0]?.kind === 'icon' ? 'iconBackground' : 'background';
}

function quoteOf(part: Part): string {
  const { texts = [] } = familyOf(part).find((each) => each.texts.length > 0) ?? {};
  const text = texts.map(({ data }) => data.trim()).join(' ');
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).trimEnd()}…` : text;
}

/** Such as `Name “Kitchen”`. */
export function shortNameOf(part: Part): string {
  const role = roleOf(part);
  const text = quoteOf(part);
  if (role === 'card' && part.parent) return text ? t('Card “{text}”', { text }) : t('Card');
  return text && role !== 'card' ? t('{part} “{text}”', { part: t(NAMES[role]), text }) : t(NAMES[role]);
}

function holderOf({ parent }: Part): Part | undefined {
  if (!parent?.parent) return undefined;
  return thingRoleOf(parent.element) ? parent : holderOf(parent);
}

/** A part without words of its own says what it belongs to: `Icon in Row “Kitchen”`. */
export function nameOf(part: Part): string {
  const holder = quoteOf(part) || thingRoleOf(part.element) ? undefined : holderOf(part);
  const name = shortNameOf(part);
  return holder ? t('{part} in {holder}', { part: name, holder: shortNameOf(holder) }) : name;
}
