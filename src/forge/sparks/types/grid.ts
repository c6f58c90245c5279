import type { Styles } from '../../../ha/sparks/targets';
import { listOf, text } from '../../../input/kinds';
import type { ConfigOf, Kind, OptionTable } from '../../../input/option-table';
import { asList, asText, own } from '../../../input/values';
import { attributeField } from '../overrides';
import { cssOr, fields, length } from '../parts/kinds';
import { styleElement } from '../parts/own-elements';
import { sparkType } from '../spark';

const tracks = cssOr((count) => `repeat(${count}, 1fr)`);

/** In the order in which they are set. */
const LAYOUT_OPTIONS = {
  columns: { kind: tracks },
  rows: { kind: tracks },
  areas: { kind: text },
  gap: { kind: length },
  column_gap: { kind: length },
  row_gap: { kind: length },
  auto_rows: { kind: text },
  auto_columns: { kind: text },
  auto_flow: { kind: text },
  justify_items: { kind: text },
  align_items: { kind: text },
  justify_content: { kind: text },
  align_content: { kind: text },
  place_items: { kind: text },
  place_content: { kind: text },
} satisfies OptionTable;

/** An empty item leaves its child where the grid puts it. */
const areaNames: Kind<string[]> = {
  ...listOf(text),
  read: (written) => asList(written).map((name) => asText(name) ?? ''),
};

const OPTIONS = {
  ...LAYOUT_OPTIONS,
  elements: { kind: areaNames, default: [] },
  media_queries: { kind: listOf(fields({ query: { kind: text }, ...LAYOUT_OPTIONS })), default: [] },
} satisfies OptionTable;

const MARK = 'data-uix-grid-id';

function propertyFor(option: string): string {
  if (['columns', 'rows', 'areas'].includes(option)) return `grid-template-${option}`;
  return option.replace(/^auto/, 'grid-auto').replace('_', '-');
}

function stylesOf(layout: ConfigOf<typeof LAYOUT_OPTIONS>): Styles {
  const given = Object.entries(layout).filter(([option]) => own<unknown>(LAYOUT_OPTIONS, option));
  return Object.fromEntries(given.map(([option, value]) => [propertyFor(option), value]));
}

/** Through the browser's own reading, so that no value can end the rule and begin another. */
function rule(selector: string, styles: Styles): string {
  const { style } = document.createElement('div');
  for (const [name, value = ''] of Object.entries(styles)) style.setProperty(name, value);
  return `${selector}{${style.cssText}}`;
}

function sheetFor(selector: string, config: ConfigOf<typeof OPTIONS>): string {
  const areas = config.elements.map((area, index) =>
    rule(`${selector}>:nth-child(${index + 1})`, { 'grid-area': area }),
  );
  const overrides = config.media_queries.map((layout) =>
    layout.query ? `@media ${matchMedia(layout.query).media}{${rule(selector, stylesOf(layout))}}` : '',
  );
  return [rule(selector, { display: 'grid', ...stylesOf(config) }), ...areas, ...overrides].join('\n');
}

/** Lays out its target's children in a CSS grid. */
export const grid = sparkType({
  options: OPTIONS,
  create({ id }) {
    const sheet = styleElement();
    return {
      show(config, { element, edits }) {
        const styles = stylesOf(config);
        const root = element.getRootNode();
        const needsSheet = config.elements.length > 0 || config.media_queries.length > 0;
        if (needsSheet && root instanceof ShadowRoot) {
          // With the id it outranks the card's own rule, such as one for `#root`.
          const css = sheetFor(`${element.id && `#${CSS.escape(element.id)}`}[${MARK}="${id}"]`, config);
          if (sheet.textContent !== css) sheet.textContent = css;
          edits.change(attributeField(element, MARK), () => id);
          edits.insert(sheet, root);
        } else if (Object.keys(styles).length > 0) {
          // `gap` and `row_gap` overlap, so they can only be changed together.
          edits.undoAll();
          edits.style(element, { display: 'grid', ...styles });
        }
      },
    };
  },
});
