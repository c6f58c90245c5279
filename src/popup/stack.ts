import { loadDialog, showDialog } from '../ha/dialogs/popup-dialog';
import { atMost } from '../ha/core/waiting';
import type { PlainMap } from '../input/values';
import { readPopup } from './config';
import { buildContent } from './content';
import { holdsIframe } from './content-config';
import { PopupElement } from './element';
import { Session, sessions, type Owner } from './session';

/** With neither, the topmost popup. The empty tag is the untagged one. */
export interface Selection {
  all?: boolean;
  tag?: string;
}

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

/** Resolves when the popup shows, and not when it closes. */
export function openPopup(getParams: () => PlainMap | Promise<PlainMap>, owner: Owner): Promise<void> {
  return inTurn(async () => {
    const config = readPopup(await getParams());
    const [content] = await Promise.all([
      buildContent(config.content),
      loadDialog(config.adaptive ? 'ha-adaptive-dialog' : 'ha-dialog'),
    ]);
    const inHistory = !holdsIframe(config.content);
    const elementTag = config.tag ? `browser-mod-popup-${config.tag}` : 'browser-mod-popup';
    if (!customElements.get(elementTag)) customElements.define(elementTag, class extends PopupElement {});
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
  await Promise.all(await inTurn(() => select(selection).map((session) => session.close('closed'))));
}

/** Closes the popup that was opened with this id, if it is still there, without running any of its actions. */
export async function withdrawPopup(id: unknown): Promise<void> {
  await (await inTurn(() => sessions.find(({ owner }) => owner.id === id)))?.withdraw();
}

export function stylePopups(selection: Selection, style: string | undefined, back: boolean): Promise<void> {
  return inTurn(() =>
    select(selection).forEach((session) => (style ? session.setStyle(style) : session.cycleStyle(back))),
  );
}

export const openTags = (): string[] => sessions.map(({ config }) => config.tag);
