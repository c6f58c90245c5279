import type { Verdict } from './judge';
import { PURPOSES } from './on-purpose';

/** The totals, and then a line for each kind of difference on purpose. */
export function summaryOf(verdicts: Verdict[]): string[] {
  const count = (test: (verdict: Verdict) => unknown) => verdicts.filter(test).length;
  const differing = count(({ differences }) => differences.length);
  const onPurpose = count(({ differences, purposes }) => !differences.length && purposes.length);
  const lines = [
    `${verdicts.length} compared: ${verdicts.length - differing - onPurpose} the same, ${onPurpose} different on purpose, ${differing} different.`,
  ];
  const broken = count((verdict) => verdict.broken);
  const forgiven = count((verdict) => verdict.broken?.onlyTheirs);
  if (broken)
    lines.push(
      `${broken} show an error under the other plugin at some step; Bobbin shows a card for ${forgiven} of them.`,
    );
  const unsteady = count((verdict) => verdict.unsteady);
  if (unsteady) lines.push(`${unsteady} differed once, and not when played again.`);
  const crowded = count((verdict) => verdict.crowded);
  if (crowded) lines.push(`${crowded} differed beside cards that write to the same page, and not alone.`);
  for (const purpose of PURPOSES) {
    const times = count(({ purposes }) => purposes.includes(purpose));
    if (times) lines.push(`On purpose, ${times}: ${purpose.name}`);
  }
  return lines;
}
