// The hash is moved onto the entry that Home Assistant gives every dialog in the history. Back and closing then
// take it away by themselves, and leave no second entry for the same view.
import { atMost } from '../../ha/core/waiting';
import {
  addressWith,
  isBelowDialogEntry,
  isOnDialogEntry,
  keepHashThroughRedirect,
  replaceHash,
} from '../../ha/page/address';
import type { PlainMap } from '../../input/values';
import { asHash } from '../config/kinds';
import type { Owner } from '../session';
import { Showing } from './showing';

const LONGEST_STEP_BACK = 1000;

function stepBack(): Promise<void> {
  const arrived = new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
  history.back();
  return atMost(LONGEST_STEP_BACK, arrived);
}

const currentHash = () => asHash(location.hash);

export class HashOpener {
  private open?: { hash: string; showing: Showing; hasOwnEntry?: boolean };
  /** The address changes several times while a popup opens. */
  private busy = false;
  private pushedOver?: string;

  constructor(
    private readonly owner: Owner,
    private readonly cardFor: (hash: string) => PlainMap | undefined,
  ) {}

  follow(pushedOver?: string): void {
    if (pushedOver) this.pushedOver = pushedOver;
    if (this.busy) return;
    keepHashThroughRedirect();
    const hash = currentHash();
    const { open } = this;
    if (open && open.hash !== hash && isOnDialogEntry()) return replaceHash(open.hash);
    const isKept = open && (open.hash === hash || (isBelowDialogEntry() && !open.hasOwnEntry));
    if (isKept && this.cardFor(open.hash)) return;
    if (open || (hash && this.cardFor(hash))) void this.change();
    else this.pushedOver = undefined;
  }

  private async change(): Promise<void> {
    this.busy = true;
    await this.open?.showing.withdraw();
    this.open = undefined;
    const hash = currentHash();
    const card = hash && this.cardFor(hash);
    if (card) await this.show(hash, card);
    this.pushedOver = undefined;
    this.busy = false;
    this.follow();
  }

  private async show(hash: string, card: PlainMap): Promise<void> {
    if (this.pushedOver === addressWith('')) await stepBack();
    else replaceHash('');
    const showing = new Showing(card, this.owner, () => {
      this.open = undefined;
      if (currentHash() === hash) replaceHash('');
    });
    this.open = { hash, showing };
    await showing.opened;
    if (!this.open) return;
    // A popup with a frame in it gets no entry from Home Assistant.
    this.open.hasOwnEntry = !isOnDialogEntry();
    if (this.open.hasOwnEntry) history.pushState(null, '', addressWith(hash));
    else replaceHash(hash);
  }
}
