import { asRatio } from '../../input/ratio';

/** `aspect_ratio` for CSS. What is not a ratio may be CSS itself, such as a variable, and goes through as it is. */
export function cssRatio(written: unknown): string {
  const ratio = asRatio(written);
  if (!ratio || String(written).includes('/') || Number(written) === ratio.width) return String(written);
  return `${ratio.width}/${ratio.height}`;
}

/** `live_stream_aspect_ratio` as Home Assistant's image takes it. */
export function streamRatio(written: unknown): unknown {
  const ratio = asRatio(written);
  // It reads `16:9`, `16x9`, `1.78` and `56%`, as text.
  const isUnderstood = typeof written === 'string' && /^[\d.:x%]+$/.test(written);
  return ratio && !isUnderstood ? `${ratio.width}:${ratio.height}` : written;
}
