import { listen } from '../../ha/events';
import { isMap, type PlainMap } from '../../input/values';
import { bindLock, guardCovered } from '../actions/lock';
import type { Button } from '../button';
import type { Look } from '../config/types';
import { parseDuration } from '../script/duration';
import { partStyles, partStyleText, styleText } from './inline-styles';
import type { Part } from './parts';

interface Tooltip extends HTMLElement {
  hide?(): void;
}

const TOOLTIP_DELAY_MS = 150;

export function lockPart(button: Button, entry: Look, contrast: string | undefined): Part | undefined {
  const { lock } = button.config;
  if (!button.scope.evaluate(lock.enabled)) return undefined;
  const open = button.lockState === 'open';
  const classes = open && !lock.keep_unlock_icon ? 'hidden' : button.lockState === 'refused' ? 'invalid' : '';
  return {
    tag: 'div',
    id: 'overlay',
    style: styleText({
      color: contrast,
      ...partStyles(button, entry, 'lock'),
      ...(open && { 'pointer-events': 'none' }),
    }),
    setUp: bindLock,
    children: [{ tag: 'ha-icon', id: 'lock', classes, attributes: { icon: open ? lock.unlock_icon : lock.lock_icon } }],
  };
}

export function spinnerPart(button: Button, entry: Look): Part | undefined {
  const { scope } = button;
  if (!(scope.evaluate(entry.spinner) || scope.evaluate(button.config.spinner) || button.waitingSequences))
    return undefined;
  return {
    tag: 'div',
    id: 'spinner',
    style: partStyleText(button, entry, 'spinner'),
    setUp: guardCovered,
    children: [{ tag: 'div', id: 'spinner-background' }, { tag: 'ha-spinner' }],
  };
}

/** Only the innermost card's tooltip stays open. */
function closeOuterTooltips(tooltip: HTMLElement, button: Button): void {
  listen(tooltip, 'wa-show', (event) => {
    event.stopPropagation();
    for (let outer = button.parent; outer; outer = outer.parent) {
      const other = outer.root.querySelector<Tooltip>('wa-tooltip');
      if (other) setTimeout(() => other.hide?.(), Number(other.getAttribute('hide-delay')));
    }
  });
}

export function tooltipPart(button: Button, entry: Look): Part | undefined {
  if (!button.config.tooltip && !entry.tooltip) return undefined;
  const read = ({ tooltip }: Look) =>
    tooltip ? (button.scope.evaluate(isMap(tooltip) ? tooltip : { content: tooltip }) as PlainMap) : {};
  const { content, placement, distance, skidding, delay, hide_delay, arrow } = {
    ...read(button.config),
    ...read(entry),
  } as Record<string, string | undefined>;
  if (!content) return undefined;
  return {
    tag: 'wa-tooltip',
    id: 'tooltip',
    // The element stops listening for good once it has been detached, so each attachment gets a new one.
    key: String(button.attachments),
    style: partStyleText(button, entry, 'tooltip'),
    attributes: {
      for: 'card',
      placement: placement || undefined,
      distance,
      skidding,
      'show-delay': parseDuration(delay) ?? TOOLTIP_DELAY_MS,
      'hide-delay': parseDuration(hide_delay ?? delay) ?? TOOLTIP_DELAY_MS,
      'without-arrow': !arrow,
    },
    setUp: closeOuterTooltips,
    children: [{ tag: 'span', classes: 'tooltip', content }],
  };
}
