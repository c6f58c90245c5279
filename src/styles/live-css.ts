import { pageVariables, watchPage } from '../ha/page/page';
import type { StyleTheme } from '../ha/styling/theme';
import type { Undo } from '../ha/core/types';
import type { PlainMap } from '../input/values';
import { watchTemplate, type TemplateResult } from '../jinja';
import { withDefinitions, type Definitions } from '../jinja/macros';
import { report } from '../problems';
import type { Source } from './style-tree';

/** What a target hands down to all that its paths reach. */
export interface Context {
  theme?: StyleTheme;
  variables?: PlainMap;
  definitions?: Definitions;
  debug?: boolean;
}

export const debugLog = (...parts: unknown[]): void => console.log('Bobbin debug:', ...parts);

function watchText(
  text: string,
  { definitions, variables }: Context,
  listener: (result: TemplateResult) => void,
): Undo {
  const template = withDefinitions(text, definitions);
  const usesPage = /\b(user|browser|hash|panel)\b/.test(template);
  const log = /(uix|card_mod)\.debug/.test(template) ? debugLog : undefined;
  let stop: Undo | undefined;
  const bind = () => {
    const stopLast = stop;
    const all = { ...(usesPage && pageVariables()), ...variables };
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

function watchSource({ text, isTemplate, where }: Source, context: Context, listener: (css: string) => void): Undo {
  if (!isTemplate) {
    listener(text);
    return () => undefined;
  }
  let withdraw: Undo | undefined;
  const stop = watchText(text, context, ({ text: css = '', error }) => {
    const mend = /[‘’“”]/.test(text) ? 'Replace its curly quotes with straight ones.' : 'Mend the template.';
    withdraw?.();
    // The server quotes the whole template, which may be a theme of many pages.
    const what = error?.replace(/ when rendering template '[^]*' but/, ' but');
    withdraw = what ? report({ kind: 'template', where, what, mend }) : undefined;
    listener(css);
  });
  return () => {
    stop();
    withdraw?.();
  };
}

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
  const texts = sources.map((_, index) => (shown.length === sources.length && shown[index]) || '');
  let settled = false;
  let apart: Undo[] | undefined;
  let stopJoined: Undo | undefined;

  const changed = () => settled && listener([...texts]);
  const renderApart = () =>
    (apart ??= sources.map((source, index) =>
      watchSource(source, context, (css) => {
        texts[index] = css;
        changed();
      }),
    ));
  const stopApart = () => {
    apart?.forEach((stop) => stop());
    apart = undefined;
  };

  // Plain CSS stays apart, so that a large theme is parsed once. A Jinja comment is not plain.
  if (sources[1] && sources.some(({ isTemplate }) => isTemplate) && sources.every(({ text }) => /\{[{%#]/.test(text))) {
    stopJoined = watchText(sources.map(({ text }) => text).join(''), context, ({ text }) => {
      if (text === undefined) return renderApart();
      stopApart();
      texts.fill('')[0] = text;
      changed();
    });
  } else renderApart();
  settled = true;
  changed();
  return () => {
    stopJoined?.();
    stopApart();
  };
}
