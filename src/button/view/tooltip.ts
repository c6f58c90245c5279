import { listen } from '../../ha/core/events';
import { asText, isMap, type PlainMap } from '../../input/values';
import type { Look } from '../config/options';
import { TOOLTIP_OPTIONS } from '../config/options/parts';
import { mapValues } from '../../input/tree';
import type { Values } from '../templates/values';
import type { Part } from './dom/part';
import type { ViewHost } from './host';

interface Tooltip extends HTMLElement {
  hide?(): void;
}

/** Only the innermost card's tooltip stays open. */
function closeOuterTooltips(tooltip: HTMLElement, card: Pick<ViewHost, 'outerRoots'>): void {
  listen(tooltip, 'wa-show', (event) => {
    event.stopPropagation();
    for (const root of card.outerRoots()) {
      const outer = root.querySelector<Tooltip>('wa-tooltip');
      if (outer) setTimeout(() => outer.hide?.(), Number(outer.getAttribute('hide-delay')));
    }
  });
}

function optionsOf({ tooltip }: Look, values: Values): PlainMap {
  // An empty text counts: with it, a state entry turns the card's tooltip off.
  if (tooltip === true || (!tooltip && tooltip !== '')) return {};
  const written = isMap(tooltip) ? tooltip : { content: tooltip };
  return mapValues(written, (value, key) => (key === 'content' ? values.html(value) : values.data(value)));
}

export function tooltipPart(card: ViewHost, entry: Look, style: string): Part | undefined {
  const { config, values } = card;
  if (!config.tooltip && !entry.tooltip) return undefined;
  const options = { ...optionsOf(config, values), ...optionsOf(entry, values) };
  if (!options.content) return undefined;
  const delay = values.readDuration('tooltip.delay', options.delay) ?? TOOLTIP_OPTIONS.delay.default;
  return {
    tag: 'wa-tooltip',
    id: 'tooltip',
    // The element stops listening for good once it has been detached, so each attachment gets a new one.
    key: String(card.attachments),
    style,
    attributes: {
      for: 'card',
      placement: options.placement ? String(options.placement) : undefined,
      distance: asText(options.distance),
      skidding: asText(options.skidding),
      'show-delay': delay,
      'hide-delay': values.readDuration('tooltip.hide_delay', options.hide_delay) ?? delay,
      'without-arrow': !options.arrow,
    },
    setUp: (tooltip) => closeOuterTooltips(tooltip, card),
    children: [{ tag: 'span', classes: 'tooltip', content: options.content }],
  };
}
