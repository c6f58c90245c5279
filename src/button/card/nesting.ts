import { LIMITS } from '../../input/limits';
import { ProblemError } from '../../problems';
import type { Definition } from '../config/definition';
import { sameTree } from '../../input/tree';

/** A card that nests itself twice over would make a million cards before it got too deep. */
const MOST_INSIDE_ONE = 2000;
/** A script may stop a repeat by looking at where the card is, so one is let through. */
const MOST_REPEATS = 1;

interface NestMember {
  readonly element: HTMLElement;
  readonly root: ShadowRoot;
  readonly definition: Definition;
  redraw(): void;
}

/** A button's place among the buttons that it is nested in. */
export class Nest {
  private parent: Nest | undefined = undefined;
  /** These two count only in the outermost card. */
  private cardsInside = 0;
  private endless: ProblemError | undefined = undefined;

  constructor(readonly card: NestMember) {}

  get isNested(): boolean {
    return this.parent !== undefined;
  }

  get outermost(): Nest {
    return this.parent?.outermost ?? this;
  }

  /** Set by a card inside this one that nests without end. */
  get fault(): ProblemError | undefined {
    return this.endless;
  }

  /** The nearest first. */
  outerCards(): NestMember[] {
    return this.parent ? [this.parent.card, ...this.parent.outerCards()] : [];
  }

  enter(parent: Nest | undefined): void {
    this.parent = parent;
    if (parent) parent.outermost.cardsInside += 1;
  }

  /** The parent is kept, as a hidden card goes on rendering while it is out of the page. */
  leave(): void {
    if (this.parent) this.parent.outermost.cardsInside -= 1;
  }

  /** Call when what the card shows may have changed, so that it is tried again. */
  forgetFault(): void {
    this.endless = undefined;
  }

  /** Throws if this card is part of a nest without end, and has the outermost card show that. */
  check(): void {
    if (!this.parent) return;
    const { written, applied } = this.card.definition;
    const { outermost } = this;
    const outer = this.outerCards();
    const repeats = outer.filter(({ definition }) => sameTree(definition.written, written)).length;
    const isTooLarge = outer.length > LIMITS.cardNesting || outermost.cardsInside > MOST_INSIDE_ONE;
    if (repeats <= MOST_REPEATS && !isTooLarge) return;

    const template = applied[applied.length - 1];
    const { name } = outermost.card.definition;
    outermost.endless = new ProblemError({
      kind: 'limit',
      where: template ? `${name}, template "${template}"` : name,
      what: `Its cards nest without end (the limits are ${LIMITS.cardNesting} deep and ${MOST_INSIDE_ONE} in all).`,
      mend: 'Look for a custom field that inherits the template which makes it.',
    });
    outermost.card.redraw();
    throw outermost.endless;
  }
}
