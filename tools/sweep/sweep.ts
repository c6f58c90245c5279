// Gives each text, icon and background of some cards a colour of its own through the picker, saves, and reloads.
import type { Locator, Page } from 'playwright-core';
import { labelOf, openStyle, previewOf, sectionOf, setAnyColour } from '../../test/e2e/picker/support';
import { navigate, openDashboard } from '../../test/harness/browser';
import type { HomeAssistantInstance } from '../../test/harness/ha/instance';
import { marksIn, type Mark } from './marks';

export interface Pick {
  mark: Mark;
  colour: string;
  outcome: 'coloured' | 'refused' | 'wrong';
  /** What the picker said, or what is wrong. */
  note?: string;
}

export interface CardResult {
  type: string;
  picks: Pick[];
  /** Marks that no click can reach, because others cover them. */
  covered: number;
  /** What went wrong apart from single picks. */
  faults: string[];
  /** The preview as it was saved. */
  last: Mark[];
}

export interface SweepOptions {
  /** A part that has its colour no longer shows what leaks to it, so the two orders together try every pair. */
  backwards?: boolean;
  /** More of the dashboard's config. */
  root?: object;
  /** How long a card must stand still before it counts as drawn. */
  quietMs?: number;
  onCard?: (result: CardResult) => void;
}

export const SWEEP_WINDOW = { width: 1100, height: 1300 };

const PATIENCE_MS = 8000;

const idOf = ({ place, kind }: Mark) => `${place} ${kind}`;
const find = (marks: Mark[], mark: Mark) => marks.find((each) => idOf(each) === idOf(mark));
const nameOf = ({ kind, label }: Mark) => `${kind} "${label}"`;

/** Reads the card until the marks are as wanted. If they never are, gives the last reading, which is then judged. */
async function marksWhen(card: Locator, isReady: (marks: Mark[]) => boolean): Promise<Mark[]> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const marks = await card.evaluate(marksIn);
    if (isReady(marks) || Date.now() > deadline) return marks;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

function marksAtRest(card: Locator, quietMs: number): Promise<Mark[]> {
  let last = { text: '', since: 0 };
  return marksWhen(card, (marks) => {
    const text = JSON.stringify(marks.map(({ label, ...rest }) => rest));
    if (text !== last.text) last = { text, since: Date.now() };
    return marks.length > 0 && Date.now() - last.since >= quietMs;
  });
}

/** What lies in a text takes its colour, and the disc behind a tile's icon goes with that icon. */
function isRelated(other: Mark, picked: Mark): boolean {
  const [disc] = /.*\/ha-tile-icon\[\d+\]\/div\[1\]/.exec(picked.place) ?? [];
  if (picked.kind === 'icon' && other.place === disc) return true;
  return picked.kind === 'text' && other.place.startsWith(`${picked.place}/`);
}

function unrelatedChanges(before: Mark[], after: Mark[], picked: Mark): Mark[] {
  const others = before.filter((mark) => idOf(mark) !== idOf(picked) && !isRelated(mark, picked));
  return others.filter((mark) => find(after, mark)?.colour !== mark.colour);
}

async function pick(page: Page, card: Locator, before: Mark[], mark: Mark, index: number) {
  const channels = [40 + ((index * 53) % 200), 20 + ((index * 97) % 211), 11 + (index % 240)];
  const hex = `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
  const colour = `rgb(${channels.join(', ')})`;
  const { point } = find(before, mark) ?? {};
  if (!point) return { after: before, result: { mark, colour, outcome: 'wrong', note: 'it is gone' } satisfies Pick };
  await page.mouse.click(point.x, point.y);
  await setAnyColour(page, hex, mark.kind === 'background' ? 'background' : 'color');
  const [said] = await sectionOf(page).locator('ha-alert').allTextContents();
  const hasColour = (marks: Mark[]) => find(marks, mark)?.colour === colour;
  const after = await marksWhen(
    card,
    (now) => (Boolean(said) || hasColour(now)) && !unrelatedChanges(before, now, mark).length,
  );
  const changed = unrelatedChanges(before, after, mark);
  const result: Pick = { mark, colour, outcome: 'wrong', note: said };
  if (changed.length) result.note = `these changed too: ${changed.map(nameOf).slice(0, 4).join(', ')}`;
  else if (said && !hasColour(after)) result.outcome = 'refused';
  else if (!hasColour(after)) result.note = 'it has not got the colour, and the picker said nothing';
  else if (!said) result.outcome = 'coloured';
  if (result.outcome === 'wrong') result.note += ` (it chose: ${await labelOf(page).textContent()})`;
  return { after, result };
}

async function sweepCard(page: Page, result: CardResult, { backwards, quietMs = 1200 }: SweepOptions): Promise<void> {
  await page.locator('hui-card-options').getByRole('button', { name: 'Edit', exact: true }).click();
  await openStyle(page);
  const card = previewOf(page).locator('> hui-card');
  result.last = await marksAtRest(card, quietMs);
  const targets = result.last.filter(({ kind }) => kind !== 'other');
  const reachable = targets.filter(({ point }) => point);
  result.covered = targets.length - reachable.length;
  for (const [index, mark] of (backwards ? reachable.reverse() : reachable).entries()) {
    const { after, result: picked } = await pick(page, card, result.last, mark, index);
    result.last = after;
    result.picks.push(picked);
  }
  const dialog = page.locator('hui-dialog-edit-card');
  const save = dialog.getByRole('button', { name: 'Save', exact: true });
  await ((await save.isEnabled()) ? save : dialog.getByRole('button', { name: 'Cancel', exact: true })).click();
  await dialog.locator('ha-dialog').first().waitFor({ state: 'detached' });
  await page.waitForFunction(() => !history.state?.dialog);
}

async function checkSaved(page: Page, { picks, last, faults }: CardResult): Promise<void> {
  const coloured = picks.filter(({ outcome }) => outcome === 'coloured');
  const lost = (marks: Mark[]) => coloured.filter(({ mark, colour }) => find(marks, mark)?.colour !== colour);
  const others = last.filter((mark) => !coloured.some((each) => idOf(each.mark) === idOf(mark)));
  const strays = (marks: Mark[]) => others.filter((mark) => (find(marks, mark) ?? mark).colour !== mark.colour);
  const card = page.locator('hui-view hui-card').first();
  const marks = await marksWhen(card, (now) => lost(now).length + strays(now).length === 0);
  for (const each of lost(marks)) {
    const note = find(marks, each.mark) ? 'it lost the colour after the reload' : 'it is gone after the reload';
    Object.assign(each, { outcome: 'wrong', note });
  }
  faults.push(...strays(marks).map((mark) => `${nameOf(mark)} has another colour after the reload`));
}

async function showView(page: Page, path: string, index: number): Promise<void> {
  await navigate(page, `/${path}/${index}`);
  await page.waitForFunction(
    ([view, wanted]) => Reflect.get(view as object, '_curView') === wanted,
    [await page.locator('hui-root').elementHandle(), index],
  );
}

async function openForEditing(page: Page, path: string): Promise<void> {
  await openDashboard(page, `${path}/0?edit=1`);
  // Going to a view before then would drop the wish to edit.
  await page.locator('hui-card-options').waitFor();
}

/** Each card has a view to itself, so that a save draws only that one again. There is one reload for all. */
export async function sweep(
  page: Page,
  ha: HomeAssistantInstance,
  cards: { type: string }[],
  options: SweepOptions = {},
): Promise<{ path: string; results: CardResult[] }> {
  const path = await ha.createDashboard({ ...options.root, views: cards.map((card) => ({ cards: [card] })) });
  const results: CardResult[] = cards.map(({ type }) => ({ type, picks: [], covered: 0, faults: [], last: [] }));
  await openForEditing(page, path);
  for (const [index, result] of results.entries()) {
    try {
      await showView(page, path, index);
      await sweepCard(page, result, options);
    } catch (error) {
      result.faults.push(String(error).split('\n').slice(0, 3).join(' '));
      await openForEditing(page, path);
    }
    options.onCard?.(result);
  }
  await openDashboard(page, `${path}/0`);
  for (const [index, result] of results.entries()) {
    await showView(page, path, index);
    await checkSaved(page, result);
  }
  return { path, results };
}
