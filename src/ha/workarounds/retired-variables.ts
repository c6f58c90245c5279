/** Variables that Home Assistant no longer sets, with today's equivalents. Old dashboards are full of them. */
const SUCCESSORS: Record<string, string> = {
  'item-icon': '--state-icon-color',
  'item-icon-active': '--state-active-color',
  'card-background': '--card-background-color',
};

/** Such a variable without a fallback, as in `var(--paper-item-icon-color)`. */
const RETIRED = /var\(\s*--paper-(?<key>item-icon|item-icon-active|card-background)-color\s*\)/g;

export const RETIRED_BACKGROUND = 'var(--paper-card-background-color)';

/** Gives each such variable a fallback, so that a theme which still sets it wins. */
export function withoutRetiredVariables(css: string): string {
  if (!css.includes('--paper-')) return css;
  return css.replace(RETIRED, (_, key: string) => `var(--paper-${key}-color, var(${SUCCESSORS[key]}))`);
}
