import { css, render } from 'lit';
import { parentOf } from '../../../ha/core/tree';
import { badgeColours } from '../../../ha/sparks/colours';
import { badgeHolderAt, type Styles } from '../../../ha/sparks/targets';
import { choice, flag, icon } from '../../../input/kinds';
import { anyText, placement, styles, variant } from '../parts/kinds';
import { makeAnchor } from '../parts/overlay';
import { insertSibling, markedElement, setAttributes, setStyles, slottedIcon } from '../parts/own-elements';
import { sparkType } from '../spark';

const SHEET = css`
  :host {
    --badge-fill: var(--uix-badge-color, var(--variant-fill));
    --badge-text: var(--uix-badge-content-color, var(--variant-text));
    --badge-edge: var(--uix-badge-border-color, var(--uix-badge-color, var(--variant-edge)));
    --badge-ring: var(--uix-badge-attention-color, var(--badge-fill));
    display: inline-flex;
    flex: none;
    align-self: center;
    align-items: center;
    justify-content: center;
    gap: 0.375em;
    box-sizing: border-box;
    max-width: var(--uix-badge-max-width, none);
    padding: var(--uix-badge-padding, 0.375em 0.625em);
    overflow: var(--uix-badge-overflow, visible);
    z-index: var(--uix-badge-z-index, auto);
    border: var(--uix-badge-border, 1px solid var(--badge-edge));
    border-radius: var(--ha-border-radius-sm, 4px);
    box-shadow: var(--uix-badge-box-shadow, none);
    background-color: var(--badge-fill);
    color: var(--badge-text);
    font-size: var(--uix-badge-font-size, max(var(--ha-font-size-xs), 0.75em));
    font-weight: var(--uix-badge-font-weight, var(--ha-font-weight-medium));
    line-height: 1;
    white-space: nowrap;
    --mdc-icon-size: 1em;
  }
  :host([appearance$='outlined']) {
    --badge-ring: var(--uix-badge-attention-color, var(--badge-edge));
  }
  :host(:hover) {
    --badge-edge: var(
      --uix-badge-border-color-hover,
      var(--uix-badge-border-color, var(--uix-badge-color, var(--variant-edge)))
    );
    background-color: var(--uix-badge-color-hover, var(--badge-fill));
    color: var(--uix-badge-content-color-hover, var(--badge-text));
    --badge-hover-ring: var(--uix-badge-attention-color-hover);
  }
  :host([pill]) {
    border-radius: 9999px;
  }
  :host([data-uix-badge-adapter]) {
    min-width: var(--uix-badge-min-width, calc(1.5em + 2px));
    padding: var(--uix-badge-padding, 0.25em 0.5em);
    z-index: var(--uix-badge-z-index, 1);
    font-size: var(--uix-badge-font-size, var(--ha-font-size-xs));
  }
  ::slotted(ha-icon) {
    display: flex;
  }
  @media (prefers-reduced-motion: no-preference) {
    :host([attention='pulse']) {
      animation: pulse 1.5s infinite;
    }
    :host([attention='bounce']) {
      animation: bounce 1s infinite;
    }
  }
  @keyframes pulse {
    from {
      box-shadow:
        var(--uix-badge-box-shadow, 0 0 #0000),
        0 0 0 0 var(--badge-hover-ring, var(--badge-ring));
    }
    70%,
    to {
      box-shadow:
        var(--uix-badge-box-shadow, 0 0 #0000),
        0 0 0 0.5rem #0000;
    }
  }
  @keyframes bounce {
    40% {
      transform: translateY(-5px);
    }
  }
`;

const CONTENT =
  '<slot name="start" part="start"></slot><span part="base" role="status"><slot></slot></span>' +
  '<slot name="end" part="end"></slot>';

/** Where the badge stands along one axis. */
type Stop = 'start' | 'end' | undefined;

const STOPS: Record<string, Stop> = {
  top: 'start',
  left: 'start',
  start: 'start',
  bottom: 'end',
  right: 'end',
  end: 'end',
};

/** With a `gap` the badge stands that far inside the edge. Without one it straddles the edge. */
function alongAxis(stop: Stop, gap: string | undefined): { offset: string; shift: string } {
  if (!stop) return { offset: '50%', shift: '-50%' };
  if (gap) return { offset: gap, shift: '0px' };
  return { offset: '0', shift: stop === 'start' ? '(1px - 50%)' : '(50% - 1px)' };
}

function placedAt(where: string, gap: string | undefined, isRightToLeft: boolean): Styles {
  const [side = '', end = ''] = where.split('-');
  const isAboveOrBelow = side === 'top' || side === 'bottom';
  const across = STOPS[isAboveOrBelow ? end : side];
  const down = STOPS[isAboveOrBelow ? side : end];
  const x = alongAxis(across, gap);
  const y = alongAxis(down, gap);
  const shiftX = `${x.shift} * ${isRightToLeft ? -1 : 1}`;
  return {
    position: 'absolute',
    'pointer-events': 'var(--uix-badge-pointer-events, auto)',
    [`inset-inline-${across ?? 'start'}`]: x.offset,
    [down === 'end' ? 'bottom' : 'top']: y.offset,
    translate: `calc(${shiftX} + var(--uix-badge-offset-x, 0px)) calc(${y.shift} + var(--uix-badge-offset-y, 0px))`,
  };
}

/** Adds a small label, such as a count, beside its target or on its edge. */
export const badge = sparkType({
  isSibling: true,
  options: {
    content: { kind: anyText, default: '' },
    variant: { kind: variant, default: 'brand' },
    appearance: { kind: choice(['accent', 'filled', 'outlined', 'filled-outlined']), default: 'accent' },
    pill: { kind: flag, default: false },
    attention: { kind: choice(['none', 'pulse', 'bounce']), default: 'none' },
    placement: { kind: placement },
    start_icon: { kind: icon },
    end_icon: { kind: icon },
    style: { kind: styles, default: {} },
  },
  create({ id }) {
    const label = markedElement('uix-badge', 'data-uix-forge-badge-id', id);
    label.attachShadow({ mode: 'open' }).innerHTML = `<style>${SHEET.cssText}</style>${CONTENT}`;

    return {
      show(config, place) {
        const { element, edits } = place;
        const { variant: tone, appearance, pill, attention } = config;
        const holder = badgeHolderAt(element);
        const parent = holder?.element ?? (config.placement ? parentOf(element) : undefined);
        const position = parent && placedAt(config.placement ?? 'top-end', holder?.gap, document.dir === 'rtl');
        const { fill, text, edge } = badgeColours(tone, appearance);
        const adapter = parent && (holder?.name ?? 'sibling');
        setAttributes(label, { variant: tone, appearance, pill, attention, 'data-uix-badge-adapter': adapter });
        setStyles(label, {
          '--variant-fill': fill,
          '--variant-text': text,
          '--variant-edge': edge,
          ...position,
          ...config.style,
        });
        render([config.content, slottedIcon('start', config.start_icon), slottedIcon('end', config.end_icon)], label);
        if (parent) makeAnchor(parent, edits);
        if (!holder) return insertSibling(label, place);
        label.removeAttribute('slot');
        edits.insert(label, holder.element);
      },
    };
  },
});
