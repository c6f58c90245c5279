import { html, render } from 'lit';
import { hasStoppedListening, makeTooltip, tooltipCss } from '../../../ha/sparks/tooltip';
import { choice, duration, flag, listOf, number } from '../../../input/kinds';
import type { Kind } from '../../../input/option-table';
import { attributeField } from '../overrides';
import { anyText, placement } from '../parts/kinds';
import { setAttributes } from '../parts/own-elements';
import { safeHtml } from '../parts/safe-html';
import { sparkType } from '../spark';

const triggerList = listOf(choice(['hover', 'focus', 'click', 'manual']));

/** A list, or words with spaces between them. */
const triggers: Kind<string> = {
  ...anyText,
  read(written, complain) {
    const words = typeof written === 'string' ? written.match(/[^\s,]+/g) : written;
    return triggerList.read(words, complain)?.join(' ') || undefined;
  },
};

/** Explains its target in a bubble. */
export const tooltip = sparkType({
  options: {
    content: { kind: anyText },
    placement: { kind: placement, default: 'top' },
    distance: { kind: number, default: 8 },
    skidding: { kind: number, default: 0 },
    show_delay: { kind: duration, default: 150 },
    hide_delay: { kind: duration, default: 150 },
    without_arrow: { kind: flag, default: false },
    trigger: { kind: triggers, default: 'hover focus' },
    open: { kind: flag, default: false },
  },
  create({ id }) {
    let kept: HTMLElement | undefined;
    return {
      show(config, { element, edits }) {
        if (!config.content || !element.parentNode) return;
        const bubble = kept?.isConnected && !hasStoppedListening(kept) ? kept : makeTooltip();
        kept = bubble;
        edits.change(attributeField(element, 'id'), (ownId) => ownId || `for-${id}`);
        edits.style(element, { 'pointer-events': 'auto' });
        setAttributes(bubble, {
          for: element.id,
          slot: element.slot || undefined,
          placement: config.placement,
          distance: config.distance,
          skidding: config.skidding,
          trigger: config.trigger,
          'show-delay': config.show_delay,
          'hide-delay': config.hide_delay,
          'without-arrow': config.without_arrow,
        });
        // prettier-ignore
        render(html`<div>${safeHtml(config.content)}</div><style>${tooltipCss()}</style>`, bubble);
        edits.insert(bubble, element.parentNode);
        // Only a change of `open` counts, as the user opens and shuts it too.
        if (!config.open) return;
        edits.hold(bubble, 'open', () => {
          bubble.toggleAttribute('open', true);
          return () => bubble.removeAttribute('open');
        });
      },
    };
  },
});
