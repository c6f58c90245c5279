import { appendLines, removeLines } from './edit-css';

const FRAMES = {
  pulse: '50% { transform: scale(1.15); }',
  blink: '50% { filter: opacity(0.2); }',
  spin: 'to { transform: rotate(360deg); }',
  shake: '25% { transform: rotate(-8deg); } 75% { transform: rotate(8deg); }',
  bounce: '50% { transform: translateY(-4px); }',
};

export const ANIMATIONS = {
  pulse: 'bobbin-pulse 1.5s ease-in-out infinite',
  blink: 'bobbin-blink 1.5s ease-in-out infinite',
  spin: 'bobbin-spin 2s linear infinite',
  shake: 'bobbin-shake 0.5s linear infinite',
  bounce: 'bobbin-bounce 1s ease-in-out infinite',
};

/** Keyframes count only in their own tree, so each text has those that it uses. Ones that someone has changed stay. */
export function withKeyframes(css: string): string {
  let result = css;
  for (const [name, frames] of Object.entries(FRAMES)) {
    const lines = `@keyframes bobbin-${name} { ${frames} }`;
    const start = result.indexOf(lines);
    const isUsed = result.replace(lines, '').includes(`bobbin-${name}`);
    if (isUsed && !result.includes(`@keyframes bobbin-${name}`)) result = appendLines(result, lines);
    else if (!isUsed && start >= 0) result = removeLines(result, { start, end: start + lines.length });
  }
  return result;
}
