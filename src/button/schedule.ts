import type { Button } from './button';

let due = new Set<Button>();
let flushed: Promise<void> | undefined;

function flush(): void {
  const batch = due;
  due = new Set();
  flushed = undefined;
  // All read before any writes, so that the browser works out styles at most once for the lot.
  const draws = Array.from(batch, (button) => button.prepare());
  draws.forEach((draw) => draw?.());
}

/** Renders the card before the next paint, together with all others that are due. */
export function schedule(button: Button): void {
  due.add(button);
  flushed ??= Promise.resolve().then(flush);
}

export const whenDrawn = async (): Promise<true> => {
  await flushed;
  return true;
};
