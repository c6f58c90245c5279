// All that is known of the preview as it stands: its parts, their owners, and the element that each declaration reaches.
import { ownersIn, type Owner } from '../../../ha/picker/owners';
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

function writtenFor(owner: Owner, config: unknown): Written[] {
  return sheetsIn(styleOf(itemAt(config, owner.path), owner.type)).flatMap(({ paths, css }) =>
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

/** Undefined while the preview has nothing in it. */
export function surveyOf(preview: Element, config: unknown): Survey | undefined {
  const owners = ownersIn(preview);
  const element = owners[0]?.element;
  if (!element?.isConnected) return undefined;
  const written = owners.flatMap((owner) => writtenFor(owner, config));
  const onBoxes = written.filter(
    ({ place }) => !place.property.startsWith('--') && !INHERITED.includes(place.property),
  );
  return { element, owners, written, parts: partsIn(element, new Set(onBoxes.map((each) => each.element))) };
}

/** The innermost card, row or badge around the part that has a place in the config. */
export function ownerOf({ element }: Part, { owners }: Survey): Owner | undefined {
  for (let each: Element | undefined = element; each; each = flatParent(each)) {
    const owner = owners.find((candidate) => candidate.element === each);
    if (owner) return owner;
  }
  return undefined;
}
