import type { Undo } from '../ha/core/types';
import { describe, report, type Problem } from '../problems';

/** The problems that one forge shows on itself. Each is listed for the doctor too. */
export class Messages {
  private readonly shown = new Set<Undo>();

  /** `changed` is called when one comes or goes. */
  constructor(
    private readonly root: ShadowRoot,
    private readonly changed: () => void,
  ) {}

  get isEmpty(): boolean {
    return this.shown.size === 0;
  }

  show(problem: Problem): Undo {
    const alert = document.createElement('ha-alert');
    alert.setAttribute('alert-type', 'error');
    alert.style.cssText = 'display:block;overflow-wrap:anywhere';
    alert.textContent = describe(problem);
    this.root.append(alert);
    const withdraw = report(problem);
    const remove = () => {
      if (!this.shown.delete(remove)) return;
      alert.remove();
      withdraw();
      this.changed();
    };
    this.shown.add(remove);
    this.changed();
    return remove;
  }
}
