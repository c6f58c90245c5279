// The icons in a popover's header, and the buttons at its foot.
import { onGesture } from '../../ha/dashboard/action-handler';
import type { PlainMap } from '../../input/values';
import type { PopoverButton, PopoverConfig } from './popover-options';

/** Gets the action for the gesture, if the button has one. */
export type Press = (action: PlainMap | undefined, button: PopoverButton, element: HTMLElement) => void;

const FOOTER_LOOKS = [
  ['secondary', { variant: 'neutral', appearance: 'filled' }],
  ['primary', { variant: 'brand', appearance: 'accent' }],
] as const;

function iconIn(slot: string, icon: string | undefined): HTMLElement[] {
  if (!icon) return [];
  const element = Object.assign(document.createElement('ha-icon'), { icon, slot });
  element.style.display = 'flex';
  return [element];
}

function pressable(tag: string, button: PopoverButton, press: Press): HTMLElement {
  const { tap_action: tap, hold_action: hold, double_tap_action: double_tap } = button;
  const actions: Record<string, PlainMap | undefined> = { tap, hold, double_tap };
  const element = document.createElement(tag);
  element.style.color = button.color ?? '';
  const gestures = { hasHold: Boolean(hold), hasDoubleClick: Boolean(double_tap) };
  onGesture(element, gestures, (gesture) => press(actions[gesture], button, element));
  return element;
}

export function headerIcon(button: PopoverButton, press: Press): HTMLElement {
  const element = pressable('ha-icon-button', button, press);
  element.append(...iconIn('', button.icon));
  return Object.assign(element, { slot: 'headerActionItems', label: button.label });
}

/** Undefined if there are no buttons. */
export function footerOf(buttons: PopoverConfig['buttons'], press: Press): HTMLElement | undefined {
  const footer = Object.assign(document.createElement('div'), { slot: 'footer' });
  footer.style.cssText = 'display: flex; justify-content: flex-end; gap: var(--ha-space-3); box-sizing: border-box';
  for (const [place, look] of FOOTER_LOOKS) {
    const button = buttons[place];
    if (!button) continue;
    const { variant, appearance, size, icon, label = '' } = { ...look, ...button };
    const element = Object.assign(pressable('ha-button', button, press), { variant, appearance }, size && { size });
    const face = icon ? iconIn('', icon) : [label];
    if (icon) element.title = label;
    element.append(...iconIn('start', button.start_icon), ...face, ...iconIn('end', button.end_icon));
    footer.append(element);
  }
  return footer.hasChildNodes() ? footer : undefined;
}
