/** Runs a card's templates, and gives the function that writes the outcome to the DOM. */
export type Render = () => (() => void) | undefined;

let due = new Set<Render>();
let flushed: Promise<void> | undefined;

function flush(): void {
  const batch = due;
  due = new Set();
  flushed = undefined;
  // All read before any writes, so that the browser works out styles at most once for the lot.
  const draws = Array.from(batch, (render) => render());
  draws.forEach((draw) => draw?.());
}

/** Renders the card before the next paint, together with all others that are due. */
export function schedule(render: Render): void {
  due.add(render);
  flushed ??= Promise.resolve().then(flush);
}

export const isDue = (render: Render): boolean => due.has(render);

export function renderNowIfDue(render: Render): void {
  if (due.delete(render)) render()?.();
}

export const whenFlushed = (): Promise<void> | undefined => flushed;
