// The grid of each `layout`. Dashboards override these rules from `extra_styles`, so the weight of each selector is
// part of the contract: one id, and a class for the layout and for each part that is absent.

/** The grid areas of the three texts. The icon's is `i`. */
const ID_OF_AREA = { n: 'name', s: 'state', l: 'label' };

type Line = keyof typeof ID_OF_AREA;

const FLUID = '1fr';
const TIGHT = 'min-content';

/** `areas` has one text for each row, such as `['i n', 'l l']`. */
function grid(classes: string, areas: string[], heights: string[]): string {
  const columns = areas.some((row) => row.includes(' ')) ? '40% 1fr' : FLUID;
  return `#container.${classes} {
    grid-template-areas: ${areas.map((row) => `'${row}'`).join(' ')};
    grid-template-columns: ${columns};
    grid-template-rows: ${heights.join(' ')};
  }`;
}

const align = (classes: string, line: Line, to: string) =>
  `#container.${classes} #${ID_OF_AREA[line]} { align-self: ${to}; }`;

/** The first row takes the room that the others leave. */
function stacked(layout: string, areas: string[], { sizedInSections = true } = {}): string {
  const otherRows = areas.slice(1).map(() => TIGHT);
  const rules = grid(layout, areas, [FLUID, ...otherRows]);
  if (!sizedInSections) return rules;
  return `${rules} .section #container.${layout} { grid-template-rows: auto ${otherRows.join(' ')}; }`;
}

/** Lines of text, drawn towards the middle. */
function centred(classes: string, lines: Line[]): string {
  const isBetween = (index: number) => index > 0 && index < lines.length - 1;
  const placeOf = (index: number) => {
    if (lines.length === 1 || isBetween(index)) return 'center';
    return index === 0 ? 'end' : 'start';
  };
  const heights = lines.map((_line, index) => (isBetween(index) ? TIGHT : FLUID));
  return grid(classes, lines, heights) + lines.map((line, index) => align(classes, line, placeOf(index))).join('');
}

/** The icon above the lines. Without it, only the lines that are there get a row: `fewer` lists those cases. */
function column(layout: string, all: Line[], fewer: Line[][]): string {
  const withoutIcon = (present: Line[]) => {
    const absent = all.filter((line) => !present.includes(line)).map((line) => `.no-${ID_OF_AREA[line]}`);
    return centred(`${layout}.no-icon${absent.join('')}`, present);
  };
  return [
    stacked(layout, ['i', ...all]),
    `.section #container.${layout}:not(.no-icon) #name { margin-top: 8px; }`,
    ...[all, ...fewer].map(withoutIcon),
  ].join('');
}

/** The icon beside two lines and the label. */
function beside(layout: string, first: Line, second: Line): string {
  const rows = [`i ${first}`, `i ${second}`];
  return [
    grid(layout, [...rows, 'i l'], [FLUID, TIGHT, FLUID]),
    grid(`${layout}.no-label`, rows, [FLUID, FLUID]),
    align(layout, first, 'end'),
    align(layout, second, 'start'),
    align(layout, 'l', 'start'),
  ].join('');
}

export const LAYOUT_RULES = [
  column('vertical', ['n', 's', 'l'], [['s', 'l'], ['n', 'l'], ['n', 's'], ['s'], ['n'], ['l']]),
  column('name_state', ['n', 'l'], [['n']]),
  stacked('icon_name_state', ['i n', 'l l'], { sizedInSections: false }),
  stacked('icon_name', ['i n', 's s', 'l l']),
  stacked('icon_state', ['i s', 'n n', 'l l']),
  stacked('icon_label', ['i l', 'n n', 's s'], { sizedInSections: false }),
  beside('icon_name_state2nd', 'n', 's'),
  beside('icon_state_name2nd', 's', 'n'),
].join('');
