// Unknown keys are legal, as packs keep their own data in them. So a near miss gets VS Code's warning, and is not refused.
import type { Schema } from './shapes';

/** One letter away from a shorter name is often another word. */
const SHORTEST_NAME = 5;

/** A pattern for each word that one wrong, missing, added or swapped letter makes of this one. */
function oneEditFrom(name: string): string {
  const edits = [...name].flatMap((letter, index) => {
    const [before, after] = [name.slice(0, index), name.slice(index + 1)];
    const swapped = after && `|${after[0]}${letter}${after.slice(1)}`;
    return `${before}(.?${letter}?${after}${swapped})`;
  });
  return [...edits, `${name}.`, name.replaceAll('_', '-')].join('|');
}

/** For `patternProperties`. */
export function slipsOf(keys: string[], alsoKnown: string[]): Record<string, Schema> {
  const slips = keys
    .filter((name) => name.length >= SHORTEST_NAME)
    .map((name) => {
      const pattern = oneEditFrom(name);
      const known = [...keys, ...alsoKnown].filter((key) => new RegExp(`^(${pattern})$`).test(key));
      return [`^(?!(${known.join('|')})$)(${pattern})$`, { deprecationMessage: `Did you mean "${name}"?` }];
    });
  return Object.fromEntries(slips);
}
