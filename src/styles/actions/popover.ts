// The action `popover`: a card or some HTML, beside what was tapped.
import { sendAction } from '../../ha/core/actions';
import { listen } from '../../ha/core/events';
import { appElement, watchHass } from '../../ha/core/hass';
import type { Undo } from '../../ha/core/types';
import { cardInWrapper } from '../../ha/dialogs/popover-card';
import { loadPopover, openPopover, type Popover } from '../../ha/dialogs/popover';
import { watchFormValues, withFormValues } from '../../ha/sparks/actions';
import { blockOf } from '../../ha/styling/style-target';
import { reportOptionsOf } from '../../input/complaints';
import { checkKeys, readTable } from '../../input/read-table';
import type { PlainMap } from '../../input/values';
import { styleTarget } from '../styling';
import { footerOf, headerIcon, type Press } from './popover-buttons';
import { POPOVER_OPTIONS, type PopoverConfig } from './popover-options';

const complain = reportOptionsOf('The uix action "popover"');

/** A timer that is set for longer goes off at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

function readConfig(data: PlainMap): PopoverConfig {
  checkKeys(POPOVER_OPTIONS, data, complain);
  const config = readTable(POPOVER_OPTIONS, data, complain);
  if (config.card && config.content) complain('It has both a card and content.', 'Remove the content.');
  const hasWayOut = config.dismissible || config.timeout || config.buttons.primary || config.buttons.secondary;
  if (!hasWayOut) complain('Nothing could close it.', 'Give it a button or a timeout.', 'dismissible');
  return hasWayOut ? config : { ...config, dismissible: true };
}

/** Without one, it opens in the middle of the page. */
function anchorFor(target: unknown, origin: HTMLElement): Element | undefined {
  const anchor = target instanceof Element ? target : origin;
  return target === 'none' || anchor === appElement() || !anchor.isConnected ? undefined : anchor;
}

function addContent({ element }: Popover, { card, content = '' }: PopoverConfig): Undo | undefined {
  if (!card) {
    element.insertAdjacentHTML('beforeend', content);
    return undefined;
  }
  const wrapper = cardInWrapper(card, 'uix-popover-card');
  element.append(wrapper);
  return watchHass((hass) => {
    wrapper.hass = hass;
  });
}

function addButtons({ element, close }: Popover, { icons, buttons }: PopoverConfig): void {
  const run: Press = (action, { entity }, button) => {
    if (action) sendAction(button, entity, action, false);
  };
  const formValues = watchFormValues(element);
  const footer = footerOf(buttons, (action, button, pressed) => {
    const values = formValues();
    run(action && values ? withFormValues(action, values) : action, button, pressed);
    close();
  });
  element.append(...icons.map((icon) => headerIcon(icon, run)), footer ?? '');
}

/** It belongs to the view that it was opened from, and to its time. */
function closeWhenDue({ close }: Popover, timeout: number | undefined): Undo {
  const path = location.pathname;
  const closeIfLeft = () => {
    if (location.pathname !== path) close();
  };
  const stops = ['location-changed', 'popstate'].map((type) => listen(window, type, closeIfLeft));
  const timer = timeout ? setTimeout(close, Math.min(timeout, LONGEST_TIMER_MS)) : undefined;
  return () => {
    clearTimeout(timer);
    stops.forEach((stop) => stop());
  };
}

/** The origins that wait for the code of the popover. A second tap meanwhile must not open another. */
const busy = new WeakSet<HTMLElement>();

async function showUntilClosed({ target, ...data }: PlainMap, origin: HTMLElement): Promise<void> {
  const config = readConfig(data);
  const opened = openPopover({ ...config, anchor: anchorFor(target, origin) });
  const { element } = opened;
  for (const [name, value] of Object.entries(config.style)) element.style.setProperty(name, String(value));
  // The buttons come first, as they listen to a form in the content.
  addButtons(opened, config);
  const stops = [closeWhenDue(opened, config.timeout), addContent(opened, config)];
  const variables = { config: data, params: data };
  styleTarget({ element, type: 'dialog', block: blockOf(data), variables, light: true, className: 'type-uix-popover' });
  await opened.gone;
  stops.forEach((stop) => stop?.());
}

export async function popover(data: PlainMap, origin: HTMLElement): Promise<void> {
  if (busy.has(origin)) return;
  busy.add(origin);
  try {
    await loadPopover();
  } finally {
    busy.delete(origin);
  }
  await showUntilClosed(data, origin);
}
