// Runs a card's Jinja templates: live for what it shows, and once for its actions.
import type { Undo } from '../../ha/core/types';
import type { PlainMap } from '../../input/values';
import { isRandom, watchTemplate } from '../../jinja';
import { ProblemError, report, type Problem } from '../../problems';
import type { TemplateHost } from './host';
import { requestFor, type JinjaRequest } from './jinja-request';
import { isAuthored } from './provenance';

/** `text` is undefined while the server has not answered, and when the template fails. */
export interface JinjaResult {
  readonly text?: string;
  readonly failed?: boolean;
}

interface Watch {
  template: string;
  text?: string;
  failed?: boolean;
  used: boolean;
  stop?: Undo;
  withdraw?: Undo;
}

const ANSWER_TIMEOUT_MS = 10_000;

export class JinjaTemplates {
  private readonly watches = new Map<string, Watch>();
  private readonly verdicts = new Map<string, boolean>();

  constructor(private readonly card: TemplateHost) {}

  get isWatching(): boolean {
    return this.watches.size > 0;
  }

  mayRun(written: string): boolean {
    const verdict = this.verdicts.get(written) ?? isAuthored(written, this.card);
    this.verdicts.set(written, verdict);
    return verdict;
  }

  /** Call when the card has a new config. */
  forgetVerdicts(): void {
    this.verdicts.clear();
  }

  /** The latest result. The card is redrawn when it changes. `template` is what runs for the text as it is written. */
  live(written: string, variables: PlainMap, template = written): JinjaResult {
    const request = requestFor(template, this.card, variables);
    const key = request.source + request.variables;
    const watch = this.watches.get(key) ?? this.start(written, template, request);
    this.watches.set(key, watch);
    watch.used = true;
    return watch;
  }

  /** The result as it is now. Rejects if the template fails. */
  once(written: string, cardVariables: PlainMap): Promise<string> {
    let stop: Undo | undefined;
    let timer: number | undefined;
    const answer = new Promise<string>((resolve, reject) => {
      const fail = (what: string) => reject(new ProblemError(this.failure(written, what)));
      const { source, variables } = requestFor(written, this.card, cardVariables);
      timer = window.setTimeout(fail, ANSWER_TIMEOUT_MS, 'Home Assistant did not answer.');
      // Otherwise a second tap would share the first one's subscription, and its draw.
      const draw = isRandom(source) ? { draw: Math.random() } : {};
      stop = watchTemplate(source, { ...JSON.parse(variables), ...draw }, ({ text, error }) => {
        if (error === undefined) resolve(text);
        else fail(error);
      });
    });
    return answer.finally(() => {
      clearTimeout(timer);
      stop?.();
    });
  }

  /** Ends the watches that nothing has read since the last sweep. */
  sweep(): void {
    for (const [key, watch] of this.watches) {
      if (!watch.used) {
        watch.stop?.();
        watch.withdraw?.();
        this.watches.delete(key);
      }
      watch.used = false;
    }
  }

  stopAll(): void {
    for (const watch of this.watches.values()) watch.used = false;
    this.sweep();
  }

  private start(written: string, template: string, { source, variables }: JinjaRequest): Watch {
    // While the server works on changed variables, the last result stands.
    const previous = [...this.watches.values()].find((other) => other.template === template);
    const watch: Watch = { template, text: previous?.text, used: true };
    watch.stop = watchTemplate(source, JSON.parse(variables), ({ text, error }) => {
      watch.withdraw?.();
      if (error) watch.withdraw = report(this.failure(written, error));
      const failed = error !== undefined;
      // A local template answers before the watch has begun, in the render that asked for it.
      const isLater = watch.stop !== undefined;
      if (isLater && (text !== watch.text || failed !== watch.failed)) this.card.redraw();
      watch.text = text;
      watch.failed = failed;
    });
    return watch;
  }

  private failure(written: string, what: string): Problem {
    const where = this.card.definition.placeOf(written);
    return { kind: 'template', where, what, mend: 'Correct the Jinja template.' };
  }
}
