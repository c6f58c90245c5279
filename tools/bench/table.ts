import { median } from '../../test/harness/median';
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
  'forged, open': 1.25,
  'forged, change': 1.25,
};

/** Of these, Bobbin may have none. */
const UNWANTED = ['flash, unstyled frames', 'flash, subscriptions', 'forged, subscriptions'];

type ByStack = Partial<Record<StackName, number[]>>;
export type Samples = Map<string, ByStack>;

const mediansOf = ({ floor, bobbin, plugins }: ByStack = {}) => [floor, bobbin, plugins].map(median);

function unitOf(measure: string): string {
  if (measure.includes('heap')) return ' MB';
  const isCount = /nodes|cards|frames|subscriptions/.test(measure);
  return isCount ? '' : ' ms';
}

function figure(value: number, unit: string): string {
  return Number.isNaN(value) ? '' : value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 }) + unit;
}

/** The least and the most of the rounds' own ratios, which shows how far the machine can be trusted. */
const rangeOf = (ratios: number[]) =>
  ratios.length ? `${ratio(Math.min(...ratios))} to ${ratio(Math.max(...ratios))}` : '';

const spread = ({ floor = [], bobbin = [] }: ByStack) =>
  rangeOf(bobbin.map((value, round) => value / floor[round]).filter(Number.isFinite));

const asMarkdown = (head: string[], rows: string[][]) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const ratio = (value: number) => (Number.isFinite(value) ? value.toFixed(2) : '');

function verdictOf(measure: string, bobbin: number, floor: number): string {
  if (UNWANTED.includes(measure)) return bobbin > 0 ? 'None, missed' : 'None';
  const target = TARGETS[measure];
  return bobbin / floor > target ? `${target}, missed` : String(target ?? '');
}

/** At ten times the size, brackets say how many times the usual size's figure that is. */
export function tableOf(samples: Samples): string {
  const rows = [...samples].map(([measure, byStack]) => {
    const [floor, bobbin, plugins] = mediansOf(byStack);
    const small = measure.includes(' x10') ? mediansOf(samples.get(measure.replace(' x10', ''))) : [];
    const growth = (value: number, index: number) =>
      value / small[index] ? ` (${(value / small[index]).toFixed(1)})` : '';
    return [
      measure,
      ...[floor, bobbin, plugins].map((value, index) => figure(value, unitOf(measure)) + growth(value, index)),
      ratio(bobbin / floor),
      spread(byStack),
      ratio(plugins / floor),
      verdictOf(measure, bobbin, floor),
    ];
  });
  const head = ['Measure', 'Floor', 'Bobbin', 'Plugins', 'Bobbin / floor', 'By round', 'Plugins / floor', 'Target'];
  return asMarkdown(head, rows);
}

/** What the same work cost two builds at the same moment. */
export interface Pair {
  other: number;
  own: number;
}

export function pairTableOf(samples: Map<string, Pair[]>): string {
  const rows = [...samples].map(([measure, pairs]) => {
    const ratios = pairs.map(({ other, own }) => own / other);
    const cellOf = (build: keyof Pair) => figure(median(pairs.map((pair) => pair[build])), unitOf(measure));
    return [measure, cellOf('other'), cellOf('own'), ratio(median(ratios)), rangeOf(ratios)];
  });
  return asMarkdown(['Measure', 'The other build', 'This build', 'This / other', 'By round'], rows);
}
