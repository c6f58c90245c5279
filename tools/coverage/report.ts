import type { Lines } from './lines';

export const LEAST_PERCENT = 90;

const missedIn = (lines: Lines) => [...lines.keys()].filter((line) => !lines.get(line)).sort((a, b) => a - b);

export interface Report {
  passed: boolean;
  summary: string;
  /** A Markdown table of the files, with the most missed lines first. */
  table: string;
}

export function reportOn(files: Map<string, Lines>): Report {
  const rows = [...files]
    .filter(([, lines]) => lines.size > 0)
    .map(([file, lines]) => ({ file, size: lines.size, missed: missedIn(lines) }))
    .sort((a, b) => b.missed.length - a.missed.length || a.file.localeCompare(b.file));
  const total = rows.reduce((sum, { size }) => sum + size, 0);
  const covered = rows.reduce((sum, { size, missed }) => sum + size - missed.length, 0);
  const percent = (100 * covered) / total;
  const cells = rows.map(({ file, size, missed }) => {
    const share = Math.floor((100 * (size - missed.length)) / size);
    return `| ${file} | ${size} | ${share}% | ${missed.join(', ')} |`;
  });
  return {
    passed: percent >= LEAST_PERCENT,
    summary: `${covered} of the ${total} lines of src/ ran: ${percent.toFixed(2)}%. At least ${LEAST_PERCENT}% must.`,
    table: ['| File | Lines | Ran | Missed |', '| --- | --- | --- | --- |', ...cells].join('\n'),
  };
}
