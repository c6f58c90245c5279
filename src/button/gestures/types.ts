export const GESTURES = ['tap', 'hold', 'double_tap', 'press', 'release'] as const;

export type Gesture = (typeof GESTURES)[number];

/** The gestures that an element takes, each with the type of the action behind it. */
export interface Gestures extends Partial<Record<Gesture, string>> {
  /** The milliseconds between the repeats of a hold. */
  repeat?: number;
  repeatLimit?: number;
  keyboard?: boolean;
}

/** An event of the mouse, a finger or the keyboard. Scripts and wrapping cards make them up, so any field may be missing. */
export interface Input extends Event, Partial<Pick<MouseEvent, 'button' | 'clientX' | 'clientY'>> {
  readonly touches?: TouchList;
  readonly key?: string;
  readonly repeat?: boolean;
  readonly shiftKey?: boolean;
  readonly ctrlKey?: boolean;
  readonly detail?: unknown;
}

/** What an element fires when it has recognised a gesture. */
export type ActionEvent = CustomEvent<{ action?: string } | undefined>;

export const isMomentary = ({ press, release }: Gestures): boolean => Boolean(press || release);
