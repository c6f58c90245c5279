// Drives the style picker as a user does: with clicks and form fields.
import type { Locator, Page } from 'playwright-core';

export const sectionOf = (page: Page): Locator => page.locator('bobbin-style-picker');

export const previewOf = (page: Page): Locator => page.locator('.element-preview');

/** The name of the part under the pointer, or else of the chosen one. */
export const labelOf = (page: Page): Locator => page.locator('bobbin-style-pointer .label');

export const fieldOf = (page: Page, name: string): Locator => sectionOf(page).locator(`[data-field="${name}"]`);

/** Waits until the picker has checked its last change. */
export const whenChecked = (page: Page): Promise<void> => sectionOf(page).locator('.body[aria-busy=false]').waitFor();

/** In an open edit dialog. */
export async function openStyle(page: Page): Promise<Locator> {
  await sectionOf(page).getByRole('button', { name: 'Style', exact: true }).click();
  await fieldOf(page, 'part').locator('ha-selector-select').waitFor();
  return sectionOf(page);
}

/** Clicks, or taps, the middle of something in the preview. */
export async function pointAt(page: Page, target: Locator, how: 'click' | 'tap' = 'click'): Promise<void> {
  await target.waitFor();
  const surface = page.locator('bobbin-style-pointer');
  // This waits for the dialog to stand still.
  await surface.scrollIntoViewIfNeeded();
  const position = await target.evaluate(
    (element, pointer) => {
      const contents = document.createRange();
      contents.selectNodeContents(element);
      const box = (element.textContent?.trim() ? contents : element).getBoundingClientRect();
      const origin = pointer.getBoundingClientRect();
      return { x: box.x + box.width / 2 - origin.x, y: box.y + box.height / 2 - origin.y };
    },
    (await surface.elementHandle())!,
  );
  await surface[how]({ position });
}

/** Opens one of the folded groups of controls: `text`, `size`, `border`, `effects` or `css`. */
export async function openGroup(page: Page, group: string): Promise<void> {
  const panel = sectionOf(page).locator(`[data-section=${group}]`);
  if ((await panel.getAttribute('expanded')) === null) await panel.locator('#summary').click();
}

/** For the fields that open a list with a search box, such as those for a colour, an entity and a state. */
export async function searchAndChoose(page: Page, name: string, text: string): Promise<void> {
  const field = fieldOf(page, name);
  await field.locator('ha-picker-field').click();
  const list = field.locator('ha-picker-combo-box');
  await list.locator('input').fill(text);
  await list.getByText(text, { exact: true }).first().click();
  await list.waitFor({ state: 'detached' });
  await whenChecked(page);
}

/** `colour` is a name in Home Assistant's list, such as `Red`. `control` may also be `background` or `border-color`. */
export const setColour = (page: Page, colour: string, control = 'color'): Promise<void> =>
  searchAndChoose(page, control, colour);

export async function setAnyColour(page: Page, hex: string, control = 'color'): Promise<void> {
  await sectionOf(page).locator(`[data-control="${control}"] input[type=color]`).fill(hex);
  await whenChecked(page);
}

export async function setNumber(page: Page, name: string, value: number | ''): Promise<void> {
  await fieldOf(page, name).locator('input').fill(String(value));
  await whenChecked(page);
}

/** For a plain drop-down list. */
export async function choose(page: Page, name: string, label: string): Promise<void> {
  const field = fieldOf(page, name);
  await field.locator('ha-select').click();
  await field.locator('ha-dropdown-item').filter({ hasText: label }).first().click();
  await whenChecked(page);
}

interface When {
  /** Its name. The card's own entity by default. */
  entity?: string;
  above?: number;
  below?: number;
  /** As the list of states shows it. */
  is?: string;
}

/** What is set after this holds only under the condition. */
export async function addCondition(page: Page, { entity, above, below, is }: When): Promise<void> {
  await sectionOf(page).getByRole('button', { name: 'Add a condition' }).click();
  if (entity) await searchAndChoose(page, 'entity', entity);
  if (is !== undefined) return searchAndChoose(page, 'state', is);
  await choose(page, 'test', above === undefined ? 'Is below' : 'Is above');
  await setNumber(page, 'threshold', above ?? below ?? '');
}

/** With a tile's edit dialog open: its icon gets the colour while its entity is above the threshold. */
export async function colourTileIconAbove(page: Page, threshold: number, colour = 'Red'): Promise<void> {
  await openStyle(page);
  await pointAt(page, previewOf(page).locator('ha-tile-icon ha-state-icon'));
  await addCondition(page, { above: threshold });
  await setColour(page, colour);
}
