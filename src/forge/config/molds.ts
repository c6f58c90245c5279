import type { BuiltKind } from '../../ha/forge/builders';
import type { PlaceKind } from '../../ha/forge/places';

/** What a forge builds, and the kind of element in whose place it stands. */
export interface Mold {
  builds: BuiltKind;
  place: PlaceKind;
}

export const MOLDS = {
  card: { builds: 'card', place: 'card' },
  badge: { builds: 'badge', place: 'badge' },
  row: { builds: 'row', place: 'row' },
  section: { builds: 'section', place: 'section' },
  'picture-element': { builds: 'picture-element', place: 'picture' },
  footer: { builds: 'footer', place: 'footer' },
  'card-feature': { builds: 'card-feature', place: 'card-feature' },
  card_as_row: { builds: 'card', place: 'row' },
  card_as_badge: { builds: 'card', place: 'badge' },
  row_as_card: { builds: 'row', place: 'card' },
  row_as_badge: { builds: 'row', place: 'badge' },
  badge_as_card: { builds: 'badge', place: 'card' },
  badge_as_row: { builds: 'badge', place: 'row' },
  badge_as_picture_element: { builds: 'badge', place: 'picture' },
} satisfies Record<string, Mold>;

export type MoldName = keyof typeof MOLDS;
