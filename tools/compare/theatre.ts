// One Home Assistant and two pages, which play the same scenes. Both get the same states, to the microsecond.
import type { Browser, Page } from 'playwright-core';
import { isMap, type PlainMap } from '../../src/input/values';
import { startHomeAssistant, type HomeAssistantInstance } from '../../test/harness/ha/instance';
import { FoundryFile } from './foundries';
import type { Pair } from './on-purpose';
import { THEIR_DASHBOARD, type Exhibit, type Look, type Setting, type States, type Step } from './scene';
import { openViewer, PLUGINS_RESOURCE, type Side } from './viewer';

export interface Stacks {
  theirs: Side;
  ours: Side;
  /** The folder of the UIX integration. */
  uix?: string;
  /** Other people's cards, which both pages load. */
  cards: string[];
  /** Whether to leave unnamed the differences that are on purpose. */
  quick?: boolean;
}

/** Both pages' looks at each cell. Step 0 is the first paint. */
export type Audience = (step: number, theirs: Look[], ours: Look[]) => void | Promise<void>;

/** UIX does not wholly take a theme's styles off these when the theme changes. */
const STYLES_THE_FRAME = /"(uix|card-mod)-(root|view|sidebar|drawer|more-info|dialog)/;
/** Some cards poll for good, also after they have gone. */
const MOST_TIMERS_LEFT = 200;
const STEP_LIMIT_MS = 180_000;
/** The other plugins keep every card that they ever drew, and get slower with each. */
const CELLS_PER_PAGE = 400;

function dashboardOf(scene: number, exhibits: Exhibit[], { dashboard = {}, foundries }: Partial<Setting> = {}) {
  const templates = [dashboard.button_card_templates, ...exhibits.map((exhibit) => exhibit.templates)].filter(isMap);
  const stage = {
    type: 'custom:compare-stage',
    scene,
    exhibits: exhibits.map(({ kind, config, allowances }) => ({ kind, config, allowances })),
  };
  return {
    ...dashboard,
    button_card_templates: Object.assign({}, ...templates),
    uix_foundries: Object.assign({}, foundries, ...exhibits.map((exhibit) => exhibit.foundries)),
    views: [
      { title: 'Stage', path: 'stage', ...stage },
      { title: 'Other', path: 'other', type: 'panel', cards: [] },
    ],
  };
}

/** `nameKey` is the key under which a config names one of those that the exhibit brings under `part`. */
function renaming(exhibit: Exhibit, part: 'templates' | 'foundries', nameKey: string, index: number): Exhibit {
  const brought = exhibit[part];
  if (!brought) return exhibit;
  const rename = (name: unknown) => (typeof name === 'string' && name in brought ? `${name}_${index}` : name);
  const renamed = <Value>(value: Value): Value =>
    JSON.parse(JSON.stringify(value), (key, child) => {
      if (key !== nameKey) return child;
      return Array.isArray(child) ? child.map(rename) : rename(child);
    });
  const entries = Object.entries(brought).map(([name, definition]) => [rename(name), definition]);
  return renamed({ ...exhibit, [part]: Object.fromEntries(entries) });
}

/** Cells share a dashboard, so the templates and foundries that a cell brings along get names of their own. */
function withOwnNames(exhibit: Exhibit, index: number): Exhibit {
  return renaming(renaming(exhibit, 'templates', 'template', index), 'foundries', 'foundry', index);
}

/** A script that never ends would otherwise hold the run up for good. */
function inTime<Result>(work: Promise<Result>, page: string, scene: number): Promise<Result> {
  return new Promise((resolve, reject) => {
    const problem = `${page} hangs in scene ${scene}, on one of the cards after the last line of progress.`;
    const timer = setTimeout(() => reject(new Error(problem)), STEP_LIMIT_MS);
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export class Theatre {
  /** Theirs and ours, or none. */
  private pages: Page[] = [];
  private scenes = 0;
  private cellsShown = 0;
  private dark = false;
  private themes = '{}';
  private readonly states = new Map<string, string>();
  private readonly foundriesOfUix: FoundryFile | undefined;

  private constructor(
    private readonly browser: Browser,
    private readonly ha: HomeAssistantInstance,
    private readonly urlPath: string,
    private readonly stacks: Stacks,
  ) {
    this.foundriesOfUix = stacks.uix ? new FoundryFile(ha) : undefined;
  }

  static async open(browser: Browser, stacks: Stacks): Promise<Theatre> {
    const ha = await startHomeAssistant({
      resources: [PLUGINS_RESOURCE, ...stacks.cards],
      integrations: stacks.uix ? [stacks.uix] : [],
      // The demo's entities and the sun change by themselves.
      configuration: { demo: undefined, sun: undefined },
    });
    return new Theatre(browser, ha, await ha.createDashboard(dashboardOf(0, []), { urlPath: 'compare-it' }), stacks);
  }

  get isQuick(): boolean {
    return Boolean(this.stacks.quick);
  }

  get comparesStyles(): boolean {
    return !this.stacks.ours.withoutStyles;
  }

  async close(): Promise<void> {
    await this.closePages();
    await this.ha.stop();
  }

  /** The next scene gets new pages. */
  async closePages(): Promise<void> {
    await Promise.all(this.pages.splice(0).map((page) => page.context().close()));
    this.cellsShown = 0;
    this.dark = false;
  }

  private async openPages(): Promise<void> {
    const { theirs, ours } = this.stacks;
    const open = (side: Side, isTheirs: boolean) =>
      openViewer(this.browser, this.ha, this.urlPath, side, { withStyles: this.comparesStyles, isTheirs });
    this.pages = await Promise.all([open(theirs, true), open(ours, false)]);
  }

  private async setStates(states: States): Promise<void> {
    for (const [entityId, { state, attributes }] of Object.entries(states)) {
      const text = JSON.stringify([state, attributes]);
      if (this.states.get(entityId) !== text) await this.ha.setState(entityId, state, attributes);
      this.states.set(entityId, text);
    }
  }

  private async setThemes(themes: PlainMap = {}): Promise<void> {
    if (JSON.stringify(themes) === this.themes) return;
    if (STYLES_THE_FRAME.test(this.themes)) await this.closePages();
    // Home Assistant refuses a theme with nothing in it, which shrinking can leave.
    const filled = Object.entries(themes).map(([name, theme]) => [name, Object.assign({ compared: 'yes' }, theme)]);
    await this.ha.setThemes(Object.fromEntries(filled), Object.keys(themes)[0]).catch(({ message }) => {
      throw new Error(
        `Home Assistant does not accept the themes (${message}). A theme file is a map of names to themes.`,
      );
    });
    this.themes = JSON.stringify(themes);
  }

  private async setDark(dark: boolean): Promise<void> {
    if (dark === this.dark) return;
    this.dark = dark;
    await Promise.all(this.pages.map((page) => page.emulateMedia({ colorScheme: dark ? 'dark' : 'light' })));
  }

  private async inBoth(act: (page: Page) => Promise<string>): Promise<[Look[], Look[]]> {
    const [theirPage, ourPage] = this.pages;
    const [theirs, ours] = await Promise.all([
      inTime(act(theirPage), "The other plugins' page", this.scenes),
      inTime(act(ourPage), "Bobbin's page", this.scenes),
    ]);
    return [JSON.parse(theirs), JSON.parse(ours)];
  }

  private async take(step: Step): Promise<[Look[], Look[]]> {
    if (step.do === 'set states') await this.setStates(step.states);
    if (step.do === 'switch dark mode') await this.setDark(!this.dark);
    return this.inBoth((page) => page.evaluate((given) => window.probe.take(given), step));
  }

  private async saveScene(pairs: Pair[]): Promise<void> {
    const dashboardFor = (side: keyof Pair) => {
      const exhibits = pairs.map((pair, index) => withOwnNames(pair[side].exhibit, index));
      return dashboardOf(this.scenes, exhibits, pairs[0][side].setting);
    };
    const theirs = dashboardFor('theirs');
    const ours = dashboardFor('ours');
    await this.foundriesOfUix?.set(theirs.uix_foundries);
    const same = JSON.stringify(theirs) === JSON.stringify(ours);
    await this.ha.saveDashboard(this.urlPath, same ? ours : { ...ours, [THEIR_DASHBOARD]: theirs });
  }

  private async openScene(): Promise<[Look[], Look[]]> {
    // On a whole second, so that a case that reads the clock plays the same way again.
    const start = { scene: this.scenes, time: Math.ceil(Date.now() / 1000) * 1000 };
    const open = (page: Page) => page.evaluate((given) => window.probe.open(given.scene, given.time), start);
    try {
      return await this.inBoth(open);
    } catch {
      // An earlier card can leave a page unable to change its dashboard. New pages start with this one.
      await this.closePages();
      await this.openPages();
      return this.inBoth(open);
    }
  }

  /** All the pairs have the same settings. The two sides of a pair may differ in their configs alone. */
  async play(pairs: Pair[], audience: Audience): Promise<void> {
    const { setting } = pairs[0].ours;
    if (this.cellsShown > CELLS_PER_PAGE) await this.closePages();
    await this.setStates(setting.states);
    await this.setThemes(setting.themes);
    if (!this.pages.length) await this.openPages();
    await this.setDark(false);
    this.cellsShown += pairs.length;
    this.scenes++;
    await this.saveScene(pairs);
    const firstLooks = await this.openScene();
    await audience(0, ...firstLooks);
    for (const [index, step] of setting.steps.entries()) await audience(index + 1, ...(await this.take(step)));
    const timersLeft = await Promise.all(this.pages.map((page) => page.evaluate(() => window.probe.close())));
    if (Math.max(...timersLeft) > MOST_TIMERS_LEFT) await this.closePages();
  }

  /** Theirs and ours, as PNG, of a cell of the scene that is being played. */
  picturesOf(cell: number): Promise<Buffer[]> {
    return Promise.all(
      this.pages.map(async (page) => {
        const clip = await page.evaluate((index) => window.probe.reveal(index), cell);
        const picture = await page.screenshot({ clip, caret: 'initial' });
        await page.evaluate(() => window.probe.reveal());
        return picture;
      }),
    );
  }
}
