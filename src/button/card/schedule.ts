export interface Renderer {
  /** Runs a card's templates, and gives the function that writes the outcome to the DOM. */
  render(): (() => void) | undefined;
}

let due = new Set<Renderer>();
let flushed: Promise<void> | undefined;

function flush(): void {
  const batch = due;
  due = new Set();
  flushed = undefined;
  // All read before any writes, so that the browser works out styles at most once for the lot.
  const draws = Array.from(batch, (card) => card.render());
  for (const draw of draws) draw?.();
}

/** Renders the card before the next paint, together with all others that are due. */
export function schedule(card: Renderer): void {
  due.add(card);
  flushed ??= Promise.resolve().then(flush);
}

export const isDue = (card: Renderer): boolean => due.has(card);

export function renderNowIfDue(card: Renderer): void {
  if (!due.delete(card)) return;
  const draw = card.render();
  draw?.();
}

export const whenFlushed = (): Promise<void> | undefined => flushed;
