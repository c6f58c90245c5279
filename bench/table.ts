import { median } from '../scripts/median';
import type { StackName } from './stacks';

/** Bobbin's figure over the floor's may be at most this. */
const TARGETS: Record<string, number> = {
  'buttons, open': 1.3,
  'buttons, change': 1.15,
  'buttons, unrelated': 1.2,
  'buttons, change all': 1.4,
  'buttons, heap': 2,
  'buttons, nodes': 1.6,
  'styled, open': 1.25,
  'styled, change': 1.2,
  'idle, open': 1.05,
  'idle, unrelated': 1.1,
};

export type Samples = Map<string, Partial<Record<StackName, number[]>>>;

const unitOf = (measure: string) =>
  /heap/.test(measure) ? ' MB' : /nodes|cards|frames|subscriptions/.test(measure) ? '' : ' ms';

function figure(value: number, unit: string): string {
  return Number.isNaN(value) ? '' : value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 }) + unit;
}

const ratio = (value: number) => (Number.isFinite(value) ? value.toFixed(2) : '');

export function tableOf(samples: Samples): string {
  const rows = [...samples].map(([measure, byStack]) => {
    const [floor, bobbin, plugins] = [byStack.floor, byStack.bobbin, byStack.plugins].map(median);
    const target = TARGETS[measure];
    const verdict = target ? `${target}${bobbin / floor > target ? ', missed' : ''}` : '';
    return [
      measure,
      ...[floor, bobbin, plugins].map((value) => figure(value, unitOf(measure))),
      ratio(bobbin / floor),
      ratio(plugins / floor),
      verdict,
    ];
  });
  const head = ['Measure', 'Floor', 'Bobbin', 'Plugins', 'Bobbin / floor', 'Plugins / floor', 'Target'];
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
