// Sets properties and inline styles of Home Assistant's elements in a way that can be undone.

interface Override {
  /** What Home Assistant last set. */
  original: unknown;
  ours: unknown;
}

const overrides = new WeakMap<object, Record<string, Override | undefined>>();

function read(target: object, key: string): unknown {
  return target instanceof CSSStyleDeclaration ? target.getPropertyValue(key) : Reflect.get(target, key);
}

function write(target: object, key: string, value: unknown): void {
  if (target instanceof CSSStyleDeclaration) target.setProperty(key, String(value));
  else Reflect.set(target, key, value);
}

/** Sets a property or an inline style. With no value, puts back what Home Assistant last set. */
export function override(target: object | null | undefined, key: string, value: string | undefined): void {
  if (!target || (!value && !overrides.has(target))) return;
  const byKey = overrides.get(target) ?? {};
  const last = byKey[key];
  const current = read(target, key);
  const original = last && last.ours === current ? last.original : current;
  const wanted = value || original;
  if (wanted !== current) write(target, key, wanted);
  // Read again, as the browser respells a style.
  byKey[key] = value ? { original, ours: read(target, key) } : undefined;
  overrides.set(target, byKey);
}

export const hasStyleOverride = ({ style }: HTMLElement): boolean => overrides.has(style);
