// Undo and redo for the style alone. What was changed meanwhile in the rest of the dialog stays.
import type { ConfigPath, OwnerType } from '../../ha/picker/owners';
import { itemAt, styleOf, withItem, withStyle } from './block/sheets';

export interface Step {
  path: ConfigPath;
  type: OwnerType;
  /** The whole config of the card, row or badge. */
  before: unknown;
  after: unknown;
  /** Steps in a row that have the same one are undone together, as the digits of a number should be. */
  topic?: string;
}

const same = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);

/** Undefined if the style is no longer as the step left it. */
function reverted(config: unknown, { path, type, before, after }: Step): unknown {
  const item = itemAt(config, path);
  if (same(item, after)) return withItem(config, path, before);
  if (item === undefined || !same(styleOf(item, type), styleOf(after, type))) return undefined;
  return withItem(config, path, withStyle(item, type, styleOf(before, type)));
}

export class History {
  private steps = { undo: new Array<Step>(), redo: new Array<Step>() };

  record(step: Step): void {
    const { undo } = this.steps;
    const last = undo[undo.length - 1];
    if (step.topic && last?.topic === step.topic && same(last.after, step.before)) last.after = step.after;
    else undo.push(step);
    this.steps.redo = [];
  }

  can(direction: 'undo' | 'redo', config: unknown): boolean {
    const [step] = this.steps[direction].slice(-1);
    return step !== undefined && reverted(config, step) !== undefined;
  }

  /** Gives the config after that step. */
  take(direction: 'undo' | 'redo', config: unknown): unknown {
    const step = this.can(direction, config) ? this.steps[direction].pop() : undefined;
    if (!step) return config;
    const { path, type, before, after } = step;
    this.steps[direction === 'undo' ? 'redo' : 'undo'].push({ path, type, before: after, after: before });
    return reverted(config, step);
  }
}
