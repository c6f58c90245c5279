import { loadDialog, showDialog } from '../ha/dialogs/popup-dialog';
import { atMost } from '../ha/core/waiting';
import type { PlainMap } from '../input/values';
import { readPopup } from './config/read';
import { buildContent } from './content';
import { holdsIframe } from './config/content-kind';
import { POPUP_ELEMENT, PopupElement } from './element';
import type { Direction } from './looks';
import { Session, sessions, type Owner } from './session';

/** With neither, the topmost popup. The empty tag is the untagged one. */
export interface Selection {
  all?: boolean;
  tag?: string;
}

/** A popup that never opens must not hold up all later ones. */
const LONGEST_TURN = 30_000;

let turn: Promise<unknown> = Promise.resolve();

/** Opening takes a while, and a close that was asked for next must find the popup there. */
function inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  const result = turn.then(work);
  turn = atMost(LONGEST_TURN, result);
  return result;
}

function select({ all, tag }: Selection): Session[] {
  if (all) return [...sessions].reverse();
  if (tag !== undefined) return sessions.filter(({ config }) => config.tag === tag);
  return sessions.filter(({ closing }) => !closing).slice(-1);
}

/** Each tag has an element of its own, which is defined when it is first needed. */
function elementFor(tag: string): string {
  const name = tag ? `${POPUP_ELEMENT}-${tag}` : POPUP_ELEMENT;
  if (!customElements.get(name)) customElements.define(name, class extends PopupElement {});
  return name;
}

/** Resolves when the popup shows, and not when it closes. */
export function openPopup(getParams: () => PlainMap | Promise<PlainMap>, owner: Owner): Promise<void> {
  return inTurn(async () => {
    const config = readPopup(await getParams());
    const [content] = await Promise.all([
      buildContent(config.content),
      loadDialog(config.adaptive ? 'ha-adaptive-dialog' : 'ha-dialog'),
    ]);
    const inHistory = !holdsIframe(config.content);
    const elementTag = elementFor(config.tag);
    for (const old of select({ tag: config.tag })) {
      old.keepsHistory = old.inHistory && inHistory;
      old.finish('replaced');
    }
    await new Promise<void>((shown) =>
      showDialog(elementTag, new Session(config, content, owner, inHistory, shown), inHistory),
    );
  });
}

export async function closePopups(selection: Selection): Promise<void> {
  // The turn ends when they begin to close, so that the next popup does not wait for their animations.
  const closings = await inTurn(() => select(selection).map((session) => session.close('closed')));
  await Promise.all(closings);
}

/** Closes the popup that was opened with this id, if it is still there, without running any of its actions. */
export async function withdrawPopup(id: unknown): Promise<void> {
  const session = await inTurn(() => sessions.find(({ owner }) => owner.id === id));
  await session?.withdraw();
}

/** Without a style, each popup takes a step through its sequence. */
export function stylePopups(selection: Selection, style: string | undefined, direction: Direction): Promise<void> {
  return inTurn(() => {
    for (const session of select(selection)) {
      if (style) session.setStyle(style);
      else session.cycleStyle(direction);
    }
  });
}

export const openTags = (): string[] => sessions.map(({ config }) => config.tag);
