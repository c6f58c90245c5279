import type { Outcome } from './compare';

const escape = (text: string) => text.replace(/[<&]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export const titleOf = ({ card, mood }: Outcome): string => `${card.place}, entities ${mood}`;

export function summaryOf(outcomes: Outcome[]): string {
  const broken = outcomes.filter((outcome) => outcome.broken).length;
  const differing = outcomes.filter((outcome) => outcome.differences.length).length;
  return `${outcomes.length - broken - differing} look the same, ${differing} differ, and ${broken} show an error under the other plugin.`;
}

export function reportPage(outcomes: Outcome[]): string {
  const differing = outcomes
    .filter((outcome) => outcome.differences.length)
    .map((outcome) => {
      const pictures = outcome.pictures?.map(
        (png, index) =>
          `<figure><img src="data:image/png;base64,${png.toString('base64')}"><figcaption>${index ? 'Bobbin' : 'The other plugin'}</figcaption></figure>`,
      );
      return `<h2>${escape(titleOf(outcome))}</h2>${pictures?.join('') ?? ''}<pre>${escape(outcome.differences.join('\n'))}</pre>`;
    });
  const broken = outcomes
    .filter((outcome) => outcome.broken)
    .map((outcome) => escape(`${titleOf(outcome)}: ${outcome.broken}`));
  return `<!doctype html><meta charset="utf-8"><title>Comparison</title>
<style>body { font-family: sans-serif } figure { display: inline-block; margin: 0 8px 0 0 } pre { white-space: pre-wrap }</style>
<h1>${summaryOf(outcomes)}</h1>${differing.join('\n')}
<details><summary>Not compared</summary><pre>${broken.join('\n')}</pre></details>`;
}
