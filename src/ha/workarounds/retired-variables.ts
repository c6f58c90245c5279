/** Variables that Home Assistant no longer sets, with today's equivalents. Old dashboards are full of them. */
const SUCCESSORS: Record<string, string> = {
  'item-icon': '--state-icon-color',
  'item-icon-active': '--state-active-color',
  'card-background': '--card-background-color',
};

const RETIRED = /var\(\s*(--paper-(item-icon|item-icon-active|card-background)-color)\s*\)/g;

export const RETIRED_BACKGROUND = 'var(--paper-card-background-color)';

/** Gives each such variable a fallback, so that a theme which still sets it wins. */
export const withoutRetiredVariables = (css: string): string =>
  css.includes('--paper-')
    ? css.replace(RETIRED, (_, name: string, key: string) => `var(${name}, var(${SUCCESSORS[key]}))`)
    : css;
