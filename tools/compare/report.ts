import type { Outcome } from './compare';
import { sentenceOf } from './differences';
import { nameOf } from './scene';
import { summaryOf } from './summary';

const MOST_SENTENCES = 40;

const escape = (text: string) => text.replace(/[<&]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const titleOf = ({ place, setting }: Outcome, step: number) =>
  `${place}, ${step ? `after ${nameOf(setting.steps[step - 1])}` : 'at first'}`;

/** A title, and what differs at the first step where anything does. */
export function differenceLines(outcome: Outcome): string[] {
  const [{ step }] = outcome.differences;
  return [titleOf(outcome, step), ...outcome.differences.filter((one) => one.step === step).map(sentenceOf)];
}

export const errorLines = (outcomes: Outcome[]): string[] =>
  outcomes.flatMap((outcome) => {
    if (!outcome.broken) return [];
    const { step, message, onlyTheirs } = outcome.broken;
    const ours = onlyTheirs ? 'Bobbin shows a card' : 'also in Bobbin';
    return `${titleOf(outcome, step)} (${ours}): ${message.replace(/\s+/g, ' ')}`;
  });

function sectionOf(outcome: Outcome): string {
  const [title, ...sentences] = differenceLines(outcome);
  const pictures = (outcome.pictures ?? []).map(
    (png, index) =>
      `<figure><img src="data:image/png;base64,${png.toString('base64')}"><figcaption>${index ? 'Bobbin' : 'The other plugin'}</figcaption></figure>`,
  );
  return `<h2>${escape(title)}</h2>${pictures.join('')}<pre>${escape(sentences.slice(0, MOST_SENTENCES).join('\n'))}</pre>`;
}

export function reportPage(outcomes: Outcome[]): string {
  const [total, ...notes] = summaryOf(outcomes);
  const list = (title: string, lines: string[]) =>
    lines.length ? `<h2>${title}</h2><pre>${escape(lines.join('\n'))}</pre>` : '';
  const onPurpose = outcomes.flatMap(({ place, purposes }) => purposes.map(({ name }) => `${place}: ${name}`));
  const unsteady = outcomes.flatMap(({ place, unsteady }) => (unsteady ? `${place}: ${sentenceOf(unsteady)}` : []));
  const crowded = outcomes.flatMap(({ place, crowded }) => (crowded ? `${place}: ${sentenceOf(crowded)}` : []));
  return `<!doctype html><meta charset="utf-8"><title>Comparison</title>
<style>body { font-family: sans-serif } figure { display: inline-block; margin: 0 8px 0 0 } pre { white-space: pre-wrap }</style>
<h1>${total}</h1><pre>${escape(notes.join('\n'))}</pre>
${outcomes
  .filter(({ differences }) => differences.length)
  .map(sectionOf)
  .join('\n')}
${list('An error under the other plugin', errorLines(outcomes))}
${list('Different on purpose', onPurpose)}
${list('Different only once', unsteady)}
${list('Different only beside other cards', crowded)}`;
}
