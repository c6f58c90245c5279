import { pageVariables, watchPage } from '../ha/page/page';
import type { StyleTheme } from '../ha/styling/theme';
import type { Undo } from '../ha/core/types';
import type { PlainMap } from '../input/values';
import { watchTemplate, type TemplateResult } from '../jinja';
import { withDefinitions, type Definitions } from '../jinja/macros';
import { report, type Problem } from '../problems';
import type { Source } from './style-tree';

/** What a target hands down to all that its paths reach. */
export interface Context {
  theme?: StyleTheme;
  variables?: PlainMap;
  definitions?: Definitions;
  debug?: boolean;
  /** Told when CSS has been rendered. */
  rendered?: () => void;
}

export const debugLog = (...parts: unknown[]): void => console.log('Bobbin debug:', ...parts);

const PAGE_VARIABLE = /\b(?:user|browser|hash|panel)\b/;
/** A template asks to be logged with `{# uix.debug #}`. */
const DEBUG_MARK = /(?:uix|card_mod)\.debug/;
const CURLY_QUOTE = /[‘’“”]/;
/** `{{`, `{%` or `{#`. */
const ANY_JINJA = /\{[{%#]/;

/** Keeps a template's result current, with the context's macros and variables, and the page's. */
export function watchText(
  text: string,
  { definitions, variables }: Context,
  listener: (result: TemplateResult) => void,
): Undo {
  const template = withDefinitions(text, definitions);
  const usesPage = PAGE_VARIABLE.test(template);
  const log = DEBUG_MARK.test(template) ? debugLog : undefined;
  let stop: Undo | undefined;
  const bind = () => {
    const stopLast = stop;
    const all = usesPage ? { ...pageVariables(), ...variables } : { ...variables };
    log?.('binding', template, all);
    stop = watchTemplate(template, all, (result) => {
      log?.('result', result);
      listener(result);
    });
    stopLast?.();
  };
  bind();
  const leavePage = usesPage ? watchPage(bind) : undefined;
  return () => {
    log?.('released', template);
    stop?.();
    leavePage?.();
  };
}

export function templateProblem(error: string, template: string, where: string): Problem {
  // The server quotes the whole template, which may be a theme of many pages.
  const what = error.replace(/ when rendering template '[^]*' but/, ' but');
  const mend = CURLY_QUOTE.test(template) ? 'Replace its curly quotes with straight ones.' : 'Mend the template.';
  return { kind: 'template', where, what, mend };
}

function watchSource({ text, isTemplate, where }: Source, context: Context, listener: (css: string) => void): Undo {
  if (!isTemplate) {
    listener(text);
    return () => undefined;
  }
  let withdraw: Undo | undefined;
  const stop = watchText(text, context, ({ text: css = '', error }) => {
    withdraw?.();
    withdraw = error ? report(templateProblem(error, text, where)) : undefined;
    listener(css);
  });
  return () => {
    stop();
    withdraw?.();
  };
}

/** Plain CSS stays apart, so that a large theme is parsed once. CSS with a Jinja comment is not plain. */
const renderAsOne = (sources: Source[]) =>
  sources.length > 1 &&
  sources.some(({ isTemplate }) => isTemplate) &&
  sources.every(({ text }) => ANY_JINJA.test(text));

/**
 * Keeps the CSS of each source current, starting from what is `shown`, which stays until a result is known.
 * A theme's template and an element's render as one, so that the second sees the variables of the first.
 * If that fails they render apart, and the fault costs only one of them.
 */
export function watchCss(
  sources: Source[],
  context: Context,
  shown: string[],
  listener: (texts: string[]) => void,
): Undo {
  const texts = shown.length === sources.length ? [...shown] : sources.map(() => '');
  // Results that are known at once are told together, at the end.
  let started = false;
  let stopsApart: Undo[] | undefined;
  let stopJoined: Undo | undefined;

  const changed = () => {
    if (started) listener([...texts]);
  };
  const renderApart = () => {
    stopsApart ??= sources.map((source, index) =>
      watchSource(source, context, (css) => {
        texts[index] = css;
        changed();
      }),
    );
  };
  const stopApart = () => {
    stopsApart?.forEach((stop) => stop());
    stopsApart = undefined;
  };

  if (renderAsOne(sources)) {
    const joined = sources.map(({ text }) => text).join('');
    stopJoined = watchText(joined, context, ({ text }) => {
      if (text === undefined) return renderApart();
      stopApart();
      texts.fill('');
      texts[0] = text;
      changed();
    });
  } else {
    renderApart();
  }
  started = true;
  changed();
  return () => {
    stopJoined?.();
    stopApart();
  };
}
