import type { PlainMap } from '../../../input/values';

/** A starter look. Its template is copied into a dashboard, so changing it here changes nobody's cards. */
export interface Look {
  /** The name that its template gets. */
  name: string;
  /** Marked with `phrase`. */
  title: string;
  /** The kinds of entity that it is made for. With none, it takes any. */
  domains: string[];
  /** What a card adds in a sections view, where its size is the card's own matter. */
  inSection: PlainMap;
  /** Whether it takes a whole row of the gallery. */
  isWide?: boolean;
  /** Stands in for the picture in a home that has no such entity. */
  sample: { entity_id: string; state: string; attributes: PlainMap };
  template: PlainMap;
}

export const cell = (columns: number, rows: number): PlainMap => ({ grid_options: { columns, rows } });
