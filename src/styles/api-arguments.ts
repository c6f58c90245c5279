// `applyToElement` has taken its arguments in more than one way, and cards still use them all.
import { isMap } from '../input/values';
import { report } from '../problems';
import { OPTIONS } from './block';

interface Arguments {
  block: unknown;
  /** Whether the style goes into the element's shadow root. */
  shadow: boolean;
  className?: string;
}

function isBareStyle(block: unknown): boolean {
  if (!isMap(block)) return typeof block === 'string';
  const keys = Object.keys(block);
  return keys.length > 0 && !keys.some((key) => OPTIONS.includes(key));
}

function reportOldArguments(): void {
  report({
    kind: 'call',
    where: 'applyToElement',
    what: 'A card calls it with its old arguments.',
    mend: 'That still works.',
  });
}

/** Today the call ends in `shadow, className`. Once `shadow` came last, and a bare style stood in place of the block. */
export function readArguments(styleOrBlock: unknown, fifth: unknown = true, sixth?: unknown): Arguments {
  const isBare = isBareStyle(styleOrBlock);
  const block = isBare ? { style: styleOrBlock } : styleOrBlock;
  const hasTodaysOrder = typeof fifth === 'boolean' && (sixth === undefined || typeof sixth === 'string');
  if (isBare || !hasTodaysOrder) reportOldArguments();
  return hasTodaysOrder ? { block, shadow: fifth, className: sixth } : { block, shadow: sixth !== false };
}
