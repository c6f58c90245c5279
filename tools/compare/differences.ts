import { ASPECTS, SEPARATOR, type Look } from './scene';

export interface Difference {
  /** How many steps had been taken. */
  step: number;
  /** The element, from its cell inwards. Empty for what was sent. */
  path: string;
  /** One of an element's aspects, or "element", "error" or "sent". */
  aspect: string;
  theirs: string;
  ours: string;
}

const LONGEST_VALUE = 500;
const BOX_TOLERANCE_PX = 0.6;
/** One cause moves and colours all that lies inside or after it, so these say least about it. */
const CONSEQUENCES = ['margin', 'padding', 'transform', 'box'];
const CAUSES = ['error', 'sent', 'element', 'text', 'picture'];
/** The order in which the differences of one step are told. */
const ORDER = [...CAUSES, 'any other', ...CONSEQUENCES];

function same(aspect: string, theirs: string, ours: string): boolean {
  if (theirs === ours) return true;
  if (aspect !== 'box') return false;
  const edges = ours.split(' ').map(Number);
  return theirs.split(' ').every((edge, index) => Math.abs(Number(edge) - edges[index]) < BOX_TOLERANCE_PX);
}

function rankOf({ aspect }: Difference): number {
  return ORDER.indexOf(ORDER.includes(aspect) ? aspect : 'any other');
}

function update(parts: Map<string, string>, look: Look): void {
  for (const [path, values] of Object.entries(look.parts)) {
    if (values === null) parts.delete(path);
    else parts.set(path, values);
  }
}

/** Both ` ha-card div#name` and ` ha-card::before` give ` ha-card`. */
const parentOf = (path: string) => path.replace(/( [^ ]+?|::\w+)$/, '');

/** Follows one cell through the steps, in both pages. */
export class Watch {
  readonly differences: Difference[] = [];
  /** The other plugin's first error, and whether Bobbin showed a card in its place. */
  broken?: { step: number; message: string; onlyTheirs: boolean };
  private readonly theirs = new Map<string, string>();
  private readonly ours = new Map<string, string>();
  private hadNoCard = false;

  see(step: number, theirs: Look, ours: Look): void {
    update(this.theirs, theirs);
    update(this.ours, ours);
    const errors = Object.entries(theirs.errors).filter(([, message]) => !/element doesn't exist/.test(message));
    const onlyTheirs = errors.some(([path]) => !(path in ours.errors));
    if (errors.length) this.broken ??= { step, message: errors[0][1], onlyTheirs };
    // Where only the other plugin has no card, there is nothing to compare with; nor can its gestures have worked.
    const skipsSent = this.hadNoCard;
    this.hadNoCard = onlyTheirs;
    if (onlyTheirs) return;
    const found = this.differingParts(step);
    for (const [path, message] of Object.entries(ours.errors))
      if (!(path in theirs.errors)) found.push({ step, path, aspect: 'error', theirs: 'none', ours: message });
    const [sentByThem, sentByUs] = [theirs, ours].map(({ sent }) => sent.join('\n') || 'nothing');
    if (sentByThem !== sentByUs && !skipsSent)
      found.push({ step, path: '', aspect: 'sent', theirs: sentByThem, ours: sentByUs });
    for (const difference of found.sort((a, b) => rankOf(a) - rankOf(b))) this.differences.push(difference);
  }

  private differingParts(step: number): Difference[] {
    const found: Difference[] = [];
    for (const path of new Set([...this.theirs.keys(), ...this.ours.keys()])) {
      const [theirs, ours] = [this.theirs.get(path), this.ours.get(path)];
      if (theirs === ours) continue;
      if (theirs && ours) {
        const ourValues = ours.split(SEPARATOR);
        theirs.split(SEPARATOR).forEach((value, index) => {
          const aspect = ASPECTS[index];
          if (!same(aspect, value, ourValues[index]))
            found.push({ step, path, aspect, theirs: value, ours: ourValues[index] });
        });
      } else if (this.theirs.has(parentOf(path)) === this.ours.has(parentOf(path))) {
        found.push({
          step,
          path,
          aspect: 'element',
          theirs: theirs ? 'shown' : 'absent',
          ours: ours ? 'shown' : 'absent',
        });
      }
    }
    return found;
  }
}

export function sentenceOf({ path, aspect, theirs, ours }: Difference): string {
  const where = path.trim().split(' ').slice(-3).join(' > ');
  const shown = (lines: string) => {
    const value = lines.replaceAll('\n', '; ');
    const short = value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value;
    return ['text', 'picture', 'classes'].includes(aspect) ? JSON.stringify(short) : short;
  };
  return `${where} ${aspect}: ${shown(theirs)}, in Bobbin ${shown(ours)}`.trim();
}
