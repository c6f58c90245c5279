import { listen } from '../../ha/core/events';
import { isMap, type PlainMap } from '../../input/values';
import { bindLock, guardCovered, lockIcon, resetLock } from '../actions/lock';
import type { Button } from '../button';
import { mapValues } from '../config/tree';
import type { Look } from '../config/types';
import { conditionOf, dataOf, durationOf, htmlOf, readDuration } from '../script/values';
import { styleText } from './inline-styles';
import type { Part } from './parts';

interface Tooltip extends HTMLElement {
  hide?(): void;
}

const TOOLTIP_DELAY_MS = 150;

export function lockPart(button: Button, styles: PlainMap, contrast: string | undefined): Part | undefined {
  const { lock } = button.config;
  // A template that fails must not leave the card open.
  if (!conditionOf(button, lock?.enabled, true)) {
    resetLock(button);
    return undefined;
  }
  button.unlocksFor = durationOf(button, 'lock.duration', lock.duration, 'seconds');
  const open = button.lockState === 'open';
  const { icon, classes } = lockIcon(button);
  return {
    tag: 'div',
    id: 'overlay',
    style: styleText({
      color: contrast,
      ...styles,
      ...(open && { 'pointer-events': 'none' }),
    }),
    setUp: bindLock,
    children: [{ tag: 'ha-icon', id: 'lock', classes, attributes: { icon } }],
  };
}

export function spinnerPart(button: Button, entry: Look, style: string): Part | undefined {
  const isConfigured = conditionOf(button, entry.spinner) || conditionOf(button, button.config.spinner);
  if (!isConfigured && !button.waitingSequences && !button.spunByScript) return undefined;
  return {
    tag: 'div',
    id: 'spinner',
    style,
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

function tooltipOptions(button: Button, { tooltip }: Look): PlainMap {
  if (!tooltip || tooltip === true) return {};
  const written = isMap(tooltip) ? tooltip : { content: tooltip };
  return mapValues(written, (value, key) => (key === 'content' ? htmlOf(button, value) : dataOf(button, value)));
}

export function tooltipPart(button: Button, entry: Look, style: string): Part | undefined {
  if (!button.config.tooltip && !entry.tooltip) return undefined;
  const options = { ...tooltipOptions(button, button.config), ...tooltipOptions(button, entry) };
  const { content, placement, distance, skidding, arrow } = options as Record<string, string | undefined>;
  if (!content) return undefined;
  const delay = readDuration(button, 'tooltip.delay', options.delay) ?? TOOLTIP_DELAY_MS;
  return {
    tag: 'wa-tooltip',
    id: 'tooltip',
    // The element stops listening for good once it has been detached, so each attachment gets a new one.
    key: String(button.attachments),
    style,
    attributes: {
      for: 'card',
      placement: placement || undefined,
      distance,
      skidding,
      'show-delay': delay,
      'hide-delay': readDuration(button, 'tooltip.hide_delay', options.hide_delay) ?? delay,
      'without-arrow': !arrow,
    },
    setUp: closeOuterTooltips,
    children: [{ tag: 'span', classes: 'tooltip', content }],
  };
}
