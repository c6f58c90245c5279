import type { HomeAssistant } from '../../ha/core/types';
import { checkDepth, isBranch, mapValues } from '../../input/tree';
import type { PlainMap } from '../../input/values';
import { isJinja } from '../../jinja';
import type { Recipe, Templated } from '../config/recipe';
import { isHtmlOption } from './guard';
import { Nesting, withoutMarks } from './nesting';
import { Template, type Dialect } from './template';

type Localize = HomeAssistant['localize'];

/** Gives a part of the config as it is now. */
type Filler = (localize: Localize) => unknown;

interface Spot {
  path: string[];
  isHtml: boolean;
}

/** A text with this in it is handed on as it is. */
const IGNORE_MARK = 'uix-forge.ignore';
/** `__ui.common.close__`, or with arguments `__key, name, value__`. */
const TRANSLATION_KEY = /__([^_]+)__/g;

function translate(text: string, localize: Localize): string {
  return text.replace(TRANSLATION_KEY, (whole, inside: string) => {
    const [key = '', ...namesAndValues] = inside.split(/\s*,\s*/);
    const values: PlainMap = {};
    for (let index = 0; index < namesAndValues.length; index += 2)
      values[namesAndValues[index] ?? ''] = namesAndValues[index + 1];
    return localize(key, values) || whole;
  });
}

const nestings = new Map<string, Nesting>();

function nestingFor(signs: string): Nesting {
  const nesting = nestings.get(signs) ?? new Nesting(signs);
  nestings.set(signs, nesting);
  return nesting;
}

/** A forge's config with its templates kept current. The parts without any are shared with what was written. */
export class LiveConfig {
  readonly templates: Template[] = [];
  private readonly dialect: Dialect;
  private readonly fillers: Record<'forge' | 'element' | 'entities', Filler | undefined>;

  /** `mayRun` tells Jinja that an administrator wrote from any other, which is just text. */
  constructor(
    private readonly recipe: Recipe,
    private readonly mayRun: (text: string) => boolean,
  ) {
    this.dialect = { definitions: recipe.definitions, nesting: nestingFor(recipe.nesting) };
    const fillerOf = (part: keyof Templated & string) =>
      this.prepare(recipe.templated[part], { path: [part], isHtml: false });
    this.fillers = { forge: fillerOf('forge'), element: fillerOf('element'), entities: fillerOf('entities') };
  }

  /** A template that has never had a result leaves its key undefined. */
  now(localize: Localize): Templated {
    const { templated } = this.recipe;
    const filled = (part: 'forge' | 'element') => {
      const value = this.fillers[part]?.(localize);
      return isBranch(value) ? value : templated[part];
    };
    const entities = this.fillers.entities ? this.fillers.entities(localize) : templated.entities;
    return { forge: filled('forge'), element: filled('element'), entities };
  }

  /** Undefined for a value that never changes. */
  private prepare(written: unknown, spot: Spot): Filler | undefined {
    if (typeof written === 'string') return this.prepareText(written, spot);
    if (!isBranch(written)) return undefined;
    checkDepth(spot.path.length);
    const fillers = new Map<string, Filler>();
    for (const [key, child] of Object.entries(written)) {
      // A style block runs its own templates.
      if (key === 'uix') continue;
      const isHtml = written.type === undefined ? spot.isHtml : isHtmlOption(written.type, key);
      const filler = this.prepare(child, { path: [...spot.path, key], isHtml });
      if (filler) fillers.set(key, filler);
    }
    if (!fillers.size) return undefined;
    return (localize) => {
      const fill = (child: unknown, key: string | number) => {
        const filler = fillers.get(String(key));
        return filler ? filler(localize) : child;
      };
      return Array.isArray(written) ? written.map(fill) : mapValues(written, fill);
    };
  }

  private prepareText(written: string, { path, isHtml }: Spot): Filler | undefined {
    const text = withoutMarks(written);
    const isTemplate = isJinja(text) || this.dialect.nesting.isUsedIn(text);
    if (!isTemplate) return text.includes('__') ? (localize) => translate(text, localize) : undefined;
    if (text.includes(IGNORE_MARK) || !this.mayRun(written)) return undefined;
    const template = new Template(text, path.join('.'), this.dialect, isHtml);
    this.templates.push(template);
    return (localize) => (typeof template.value === 'string' ? translate(template.value, localize) : template.value);
  }
}
