import type { Locator, Page } from 'playwright-core';
import type { PageOptions } from '../../test/harness/browser';
import type { HomeAssistantInstance } from '../../test/harness/ha/instance';

/** What a scene has to work with. */
export interface Studio {
  /** The demo home. All scenes share it, so each sets the states that it relies on. */
  ha: HomeAssistantInstance;
  /** A logged-in page of the scene's own, which has loaded nothing yet. */
  page: Page;
  /** Saves a dashboard, or one section of these cards, and opens it. `suffix` follows its address, such as `?edit=1`. */
  open: (dashboard: object | object[], suffix?: string) => Promise<string>;
}

/** What is in the picture: the whole window, or the box around some elements with a margin in pixels. */
export type Subject = 'window' | { around: Locator | Locator[]; margin?: number };

export interface Scene {
  /** `guide/first-button` makes docs/pictures/guide/first-button.webp. */
  name: string;
  /** Such as `PHONE`, `{ viewport }` or `{ colorScheme: 'dark' }` */
  pageOptions?: PageOptions;
  /** Takes it twice, and sets the dark picture beside the light one. */
  lightAndDark?: boolean;
  /** Sets the scene, and waits for what must be in it. */
  arrange: (studio: Studio) => Promise<Subject>;
}
