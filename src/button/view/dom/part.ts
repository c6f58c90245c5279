import type { PlainMap } from '../../../input/values';

export type Attributes = Record<string, string | number | boolean | undefined>;

/** The description of one element in a card. */
export interface Part {
  tag: string;
  /** Tells siblings apart where the id does not. */
  key?: string;
  id?: string;
  classes?: string;
  /** Whether classes that scripts have added go when `classes` changes. */
  replacesClasses?: boolean;
  style?: string;
  attributes?: Attributes;
  properties?: PlainMap;
  /** HTML, a result of `html`, or a node. */
  content?: unknown;
  /** Whether nodes that scripts have added after the content stay when it changes. */
  keepsAdded?: boolean;
  children?: Parts;
  /** Runs once for the element, when a description first has it. */
  setUp?: (element: HTMLElement) => void;
}

export type Parts = (Part | undefined)[];
