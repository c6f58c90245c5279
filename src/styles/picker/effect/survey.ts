// All that is known of the preview as it stands: its parts, their owners, and the element that each declaration reaches.
import { mergedConfigOf, ownersIn, type Owner } from '../../../ha/picker/owners';
import { blockOf } from '../../../ha/styling/style-target';
import type { Place } from '../block/places';
import { readRules } from '../block/rules';
import { itemAt, sheetsIn, styleOf } from '../block/sheets';
import { elementAt } from '../parts/address';
import { flatParent } from '../parts/flat-tree';
import { partsIn, type Part } from '../parts/parts';
import { CONTROLS } from './controls';

export interface Written {
  owner: Owner;
  place: Place;
  element: Element;
  pseudo: string;
}

export interface Survey {
  /** The card or badge. */
  element: Element;
  owners: Owner[];
  parts: Part[];
  written: Written[];
}

const PSEUDO = /::(?:before|after)$/;
const INHERITED = ['fill', 'stroke', ...CONTROLS.filter(({ reaches }) => reaches).map(({ id }) => id)];

/** A card's own style replaces that of its template, so it starts as a copy of that. */
export function styleFor(owner: Owner, config: unknown): unknown {
  const isUnstyled = blockOf(owner.config) === undefined;
  const fromTemplate = isUnstyled ? styleOf({ uix: blockOf(mergedConfigOf(owner)) }, owner.type) : undefined;
  return styleOf(itemAt(config, owner.path), owner.type) ?? fromTemplate;
}

function writtenFor(owner: Owner, config: unknown): Written[] {
  return sheetsIn(styleFor(owner, config)).flatMap(({ paths, css }) =>
    (readRules(css) ?? []).flatMap(({ selector, declarations }) => {
      const element = elementAt({ paths, selector: selector.replace(PSEUDO, '') }, owner);
      const pseudo = PSEUDO.exec(selector)?.[0] ?? '';
      if (!element) return [];
      return declarations.map(({ property, important }) => {
        return { owner, element, pseudo, place: { paths, selector, property, important } };
      });
    }),
  );
}

/** Undefined while the preview has nothing in it. `chosen` is the key of the part that is being styled. */
export function surveyOf(preview: Element, config: unknown, chosen?: string): Survey | undefined {
  const owners = ownersIn(preview);
  const element = owners[0]?.element;
  if (!element?.isConnected) return undefined;
  const written = owners.flatMap((owner) => writtenFor(owner, config));
  const onBoxes = written.filter(
    ({ place }) => !place.property.startsWith('--') && !INHERITED.includes(place.property),
  );
  const styled = new Set(onBoxes.map((each) => each.element));
  return { element, owners, written, parts: partsIn(element, (each, key) => key === chosen || styled.has(each)) };
}

/** The innermost card, row or badge around the part that has a place in the config. */
export function ownerOf({ element }: Part, { owners }: Survey): Owner | undefined {
  for (let each: Element | undefined = element; each; each = flatParent(each)) {
    const owner = owners.find((candidate) => candidate.element === each);
    if (owner) return owner;
  }
  return undefined;
}
