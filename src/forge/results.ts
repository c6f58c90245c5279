import { isForeignJinja } from '../button/templates/provenance';
import type { HomeAssistant, Undo } from '../ha/core/types';
import type { PlainMap } from '../input/values';
import { writtenIn } from '../input/written';
import { templateProblem } from '../styles/live-css';
import { report, type Problem } from '../problems';
import type { FoundryLibrary } from './config/library';
import type { Recipe, Templated } from './config/recipe';
import { LiveConfig } from './templates/live-config';

/** A forge's config may come from a script, a call or another forge, and so hold an entity's text. */
function mayRun(text: string, { dashboard, definitions }: FoundryLibrary, hass: HomeAssistant): boolean {
  const isTyped = [dashboard, definitions].some((config) => writtenIn(config).templates.has(text));
  return isTyped || !isForeignJinja(text, hass);
}

/** The results of all the templates of one recipe. */
export class Results {
  private readonly live: LiveConfig;
  private withdrawals: Undo[] = [];

  constructor(
    recipe: Recipe,
    library: FoundryLibrary,
    hass: HomeAssistant,
    private readonly name: string,
  ) {
    this.live = new LiveConfig(recipe, (text) => mayRun(text, library, hass));
  }

  /** Whether the server has yet to answer for one. */
  get isWaiting(): boolean {
    return this.live.templates.some(({ isWaiting }) => isWaiting);
  }

  /** The fault of the first template that has never had a result, without which nothing can be built. */
  get blocker(): Problem | undefined {
    const failed = this.live.templates.find(({ value, error }) => value === undefined && error !== undefined);
    return failed && templateProblem(failed.error ?? '', failed.source, `${this.name}, ${failed.place}`);
  }

  /** Call it again when the variables change. */
  watch(variables: PlainMap, changed: () => void): void {
    for (const template of this.live.templates) template.watch(variables, changed);
  }

  /** The config as it is now. Templates that fail are listed for the doctor until the next call. */
  take({ localize }: HomeAssistant): Templated {
    const last = this.withdrawals;
    this.withdrawals = this.live.templates.flatMap(({ error, source, place }) =>
      error === undefined ? [] : report(templateProblem(error, source, `${this.name}, ${place}`)),
    );
    last.forEach((withdraw) => withdraw());
    return this.live.now(localize);
  }

  stop(): void {
    for (const template of this.live.templates) template.stop();
    this.withdrawals.splice(0).forEach((withdraw) => withdraw());
  }
}
