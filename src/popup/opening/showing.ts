import { copyConfig } from '../../input/copy';
import type { PlainMap } from '../../input/values';
import { problemFrom, report } from '../../problems';
import { paramsOf, POPUP_CARD } from '../lookup';
import type { Ending, Owner } from '../session';
import { openPopup, withdrawPopup } from '../stack';

/** One showing of a popup card that has opened itself. */
export class Showing {
  /** Resolves once it shows, or has failed to. */
  readonly opened: Promise<void>;

  /** `ended` is called just before it goes, and also if it cannot open. */
  constructor(card: PlainMap, owner: Owner, ended: (ending: Ending) => void) {
    const params = () => copyConfig(paramsOf(card), POPUP_CARD);
    this.opened = openPopup(params, { ...owner, id: this, ending: ended }).catch((error: unknown) => {
      report(problemFrom(error, { kind: 'config', where: POPUP_CARD, mend: 'Check its YAML.' }));
      ended('dismissed');
    });
  }

  /** Closes it without running any of its actions. */
  withdraw(): Promise<void> {
    return withdrawPopup(this);
  }
}
