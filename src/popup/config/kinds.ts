// The kinds of value that only popups have. Those of their content and their styles have files of their own.
import { duration, mapOf, text } from '../../input/kinds';
import type { Kind } from '../../input/option-table';
import { asList, asText, isMap, type PlainMap } from '../../input/values';

const UNFIT_FOR_A_NAME = /[^\w.-]+/g;

/** A tag becomes part of an element's name, so `Front Door` is `front-door`. The untagged popup's is empty. */
export const asTag = (written: unknown): string | undefined =>
  asText(written)?.trim().toLowerCase().replace(UNFIT_FOR_A_NAME, '-');

export const tag: Kind<string> = { ...text, read: asTag };

/** Zero or less means that the popup stays. */
export const timeout: Kind<number> = {
  ...duration,
  read(written, complain) {
    const milliseconds = duration.read(written, complain);
    return milliseconds !== undefined && milliseconds > 0 ? milliseconds : undefined;
  },
};

/** A block for whatever applies theme styles, which reads it itself. Text is short for `style:`. */
export const styleBlock: Kind<PlainMap> = {
  name: 'style block',
  selector: { object: {} },
  read(written) {
    if (typeof written === 'string') return { style: written };
    return isMap(written) ? written : {};
  },
  merge: (old, present) => ({ ...old, ...present }),
};

/** A list, or text with commas. */
const ids: Kind<string[]> = {
  name: 'list of IDs',
  selector: { text: { multiple: true } },
  read: (written) =>
    asList(written)
      .flatMap((item) => asText(item)?.split(',') ?? [])
      .map((id) => id.trim()),
};

export const entityIds: Kind<string[]> = { ...ids, selector: { entity: {} } };

const TARGET_OPTIONS = {
  entity_id: { kind: entityIds },
  device_id: { kind: ids },
  area_id: { kind: ids },
  label_id: { kind: ids },
};

export const target = { ...mapOf(TARGET_OPTIONS, 'entity_id'), name: 'target', selector: { target: {} } };

/** `#my%20cellar`, `my cellar` and `#my cellar` are all `#my cellar`. */
export function asHash(written: string): string | undefined {
  const name = written.replace(/^#/, '');
  if (!name) return undefined;
  try {
    return `#${decodeURIComponent(name)}`;
  } catch {
    return `#${name}`;
  }
}

export const hash: Kind<string> = { ...text, read: (written, complain) => asHash(text.read(written, complain) ?? '') };

/** Home Assistant's own, which it reads itself. Without one of them the rest would hold too often, so it is all or none. */
export const conditions: Kind<PlainMap[]> = {
  name: 'list of conditions',
  selector: { object: {} },
  read(written, complain) {
    const items = asList(written);
    const usable = items.filter(isMap).filter((item) => item.condition || item.entity);
    if (usable.length === items.length) return usable.length ? usable : undefined;
    complain(
      'It holds something that is no condition.',
      'Write each as under visibility, with "condition: state" or the like.',
    );
    return undefined;
  },
};
