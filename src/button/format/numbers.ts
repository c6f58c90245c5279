import type { HassEntity, HomeAssistant } from '../../ha/core/types';

/** A language that writes numbers as each of the profile's choices asks. */
const LANGUAGE_OF_FORMAT: Record<string, string> = {
  comma_decimal: 'en-US',
  decimal_comma: 'de',
  space_comma: 'fr',
  quote_decimal: 'de-CH',
};

/** `Intl` refuses more. */
const MOST_DECIMALS = 20;

interface Decimals {
  least: number;
  most: number;
}

export interface NumberOptions {
  precision?: number | null;
  currency?: string;
}

const formats = new Map<string, Intl.NumberFormat>();

/** 0.01 gives 2, and 2.5 gives 1. */
function decimalsOfStep(step: number): number {
  const ofSize = Math.ceil(-Math.log10(step || 1));
  const ofFraction = step % 1 ? 1 : 0;
  return Math.max(ofSize, ofFraction);
}

function decimalsFor(state: string | number, step: unknown, { precision, currency }: NumberOptions): Decimals {
  if (typeof precision === 'number') return { least: precision, most: precision };
  if (step !== undefined && step !== null) return { least: 0, most: decimalsOfStep(Number(step)) };
  if (currency) return { least: 2, most: 2 };
  if (typeof state !== 'string') return { least: 0, most: 2 };
  const [, fraction = ''] = state.split('.');
  return { least: fraction.length, most: fraction.length };
}

function formatFor(language: string | undefined, { least, most }: Decimals, currency?: string): Intl.NumberFormat {
  const key = `${language} ${least} ${most} ${currency}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(language, {
      minimumFractionDigits: Math.min(least, MOST_DECIMALS),
      maximumFractionDigits: Math.min(most, MOST_DECIMALS),
      style: currency ? 'currency' : undefined,
      currency,
    });
  formats.set(key, format);
  return format;
}

/** Scripts may give a number as the state. */
export function formatNumber(
  { locale, entities }: HomeAssistant,
  entity: HassEntity,
  state: string | number,
  { precision, currency }: NumberOptions,
): string {
  const chosen = locale.number_format;
  if (chosen === 'none' || isNaN(Number(state))) return String(state);
  const language = chosen === 'system' ? undefined : (LANGUAGE_OF_FORMAT[chosen] ?? locale.language);
  const options = { precision: precision ?? entities[entity.entity_id]?.display_precision, currency };
  return formatFor(language, decimalsFor(state, entity.attributes.step, options), currency).format(Number(state));
}
