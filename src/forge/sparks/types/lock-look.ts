// How the lock spark's overlay and icon look in each state.
import { lockIconLook, type Styles } from '../../../ha/sparks/targets';
import { icon, text } from '../../../input/kinds';
import type { ConfigOf, OptionTable } from '../../../input/option-table';
import { COVER, ICON_OPTIONS } from '../parts/overlay';
import { variable } from '../parts/own-elements';

export const LOOK_OPTIONS = {
  icon_locked: { kind: icon, default: 'mdi:lock-outline' },
  icon_unlocked: { kind: icon },
  icon_locked_color: { kind: text },
  icon_unlocked_color: { kind: text },
  ...ICON_OPTIONS,
} satisfies OptionTable;

/** `blocked` is for a user who has no way to unlock it, and `absent` for one who need not. */
export type LockState = 'locked' | 'unlocked' | 'blocked' | 'absent';

const setting = (names: string | string[], fallback: string) => variable('lock', names, fallback);

function backgroundOf(state: LockState, isRow: boolean): string {
  if (state === 'unlocked') return setting('background-unlocked', 'none');
  if (isRow) return setting(['row-background', 'background'], 'transparent');
  return setting(state === 'blocked' ? ['background-blocked', 'background'] : 'background', 'transparent');
}

export const overlayStyles = (state: LockState, isRow: boolean): Styles => ({
  ...COVER,
  'z-index': setting('z-index', '10'),
  display: state === 'absent' ? 'none' : setting('display', 'block'),
  'align-items': 'center',
  'justify-content': 'center',
  'pointer-events': state === 'unlocked' ? 'none' : 'all',
  cursor: setting([`cursor-${state}`, 'cursor'], 'pointer'),
  '-webkit-user-select': 'none',
  'user-select': 'none',
  opacity: setting('opacity', '0.5'),
  background: backgroundOf(state, isRow),
  'border-radius': setting(isRow ? ['row-border-radius', 'border-radius'] : 'border-radius', 'inherit'),
  outline: isRow && state === 'blocked' ? setting('row-outlined-blocked', 'none') : undefined,
});

type Look = ConfigOf<typeof LOOK_OPTIONS>;

function iconColour(look: Look, state: LockState): string {
  if (state === 'unlocked' && look.icon_unlocked) {
    return look.icon_unlocked_color ?? setting(['icon-unlocked-color', 'icon-color'], 'var(--success-color)');
  }
  const ofState = state === 'blocked' ? 'icon-blocked-color' : 'icon-locked-color';
  return look.icon_locked_color ?? setting([ofState, 'icon-color'], 'var(--error-color)');
}

export function iconStyles(look: Look, state: LockState, target: Element, isRow: boolean): Styles {
  const byDefault = lockIconLook(target, isRow);
  const offsets = look.icon_position ?? byDefault.position;
  const fades = state === 'unlocked' && !look.icon_unlocked;
  return {
    display: 'inline-flex',
    ...(offsets && { position: 'relative', ...offsets }),
    translate: setting('icon-position', 'none'),
    'pointer-events': 'none',
    'line-height': 'normal',
    '--mdc-icon-size': setting('icon-size', look.icon_size ?? byDefault.size),
    padding: setting('icon-padding', byDefault.padding),
    'border-radius': setting('icon-border-radius', byDefault.radius),
    background: setting([`icon-background-${state}`, 'icon-background'], 'none'),
    color: iconColour(look, state),
    opacity: fades ? '0' : '1',
    transition: `color 0.25s, opacity ${fades ? setting('icon-fade-duration', '2s') : '0.25s'}`,
  };
}
