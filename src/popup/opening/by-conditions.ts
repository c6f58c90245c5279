import type { Undo } from '../../ha/core/types';
import { watchConditions } from '../../ha/dashboard/conditions';
import type { PlainMap } from '../../input/values';
import { asTag } from '../config/kinds';
import type { Ending, Owner } from '../session';
import { openTags } from '../stack';
import { Showing } from './showing';

/** While the conditions hold, a popup is `due`, until it is `dismissed`, or put `aside` by another with its tag. */
type Standing = 'idle' | 'due' | 'aside' | 'dismissed';

/** Keeps one popup card open while its `open_when` holds. */
export class ConditionOpener {
  private standing: Standing = 'idle';
  private showing?: Showing;
  private readonly stopWatching: Undo;

  constructor(
    private readonly card: PlainMap,
    conditions: PlainMap[],
    private readonly owner: Owner,
    changed: () => void,
  ) {
    this.stopWatching = watchConditions(conditions, (hold) => {
      this.standing = hold ? 'due' : 'idle';
      changed();
    });
  }

  get isDismissed(): boolean {
    return this.standing === 'dismissed';
  }

  /** `mayShow` is false in edit mode, and away from the card's view. */
  follow(mayShow: boolean): void {
    const tagIsFree = () => !openTags().includes(asTag(this.card.tag) ?? '');
    if (this.standing === 'aside' && tagIsFree()) this.standing = 'due';
    if (!mayShow || this.standing !== 'due') this.close();
    else this.showing ??= this.open();
  }

  private open(): Showing {
    const showing: Showing = new Showing(this.card, this.owner, (ending: Ending) => {
      if (this.showing !== showing) return;
      this.showing = undefined;
      this.standing = ending === 'replaced' ? 'aside' : 'dismissed';
    });
    return showing;
  }

  private close(): void {
    void this.showing?.withdraw();
    this.showing = undefined;
  }

  stop(): void {
    this.close();
    this.stopWatching();
  }
}
