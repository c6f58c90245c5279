// Dashboards override these rules from `extra_styles`, so the weight of each selector is part of the contract:
// one id, and a class for the layout and for each part that is absent.

const FLUID = '1fr';
const TIGHT = 'min-content';
const TEXTS: Record<string, string> = { n: 'name', s: 'state', l: 'label' };

function grid(classes: string, areas: string, rows: string[]): string {
  const columns = areas.includes(' ') ? '40% 1fr' : FLUID;
  return `#container.${classes}{grid-template-areas:'${areas.replace(/\//g, "' '")}';grid-template-columns:${columns};grid-template-rows:${rows.join(' ')}}`;
}

const align = (classes: string, area: string, to: string) => `#container.${classes} #${TEXTS[area]}{align-self:${to}}`;

/** The first row takes the room that the others leave. */
function stacked(layout: string, areas: string, sizedInSections = true): string {
  const rest = areas
    .split('/')
    .slice(1)
    .map(() => TIGHT);
  const inSections = `.section #container.${layout}{grid-template-rows:auto ${rest.join(' ')}}`;
  return grid(layout, areas, [FLUID, ...rest]) + (sizedInSections ? inSections : '');
}

/** Lines of text, drawn towards the middle. */
function centred(classes: string, lines: string): string {
  const areas = [...lines];
  const places = [['center'], ['end', 'start'], ['end', 'center', 'start']][areas.length - 1] as string[];
  const rows = places.map((_, index) => (areas.length === 3 && index === 1 ? TIGHT : FLUID));
  return (
    grid(classes, areas.join('/'), rows) +
    areas.map((area, index) => align(classes, area, places[index] as string)).join('')
  );
}

/** The icon above the text. Without it, only the lines that are there get a row. */
function column(layout: string, variants: string[]): string {
  const all = variants[0] as string;
  const absent = (lines: string) => [...all].map((area) => (lines.includes(area) ? '' : `.no-${TEXTS[area]}`)).join('');
  return (
    stacked(layout, ['i', ...all].join('/')) +
    `.section #container.${layout}:not(.no-icon) #name{margin-top:8px}` +
    variants.map((lines) => centred(`${layout}.no-icon${absent(lines)}`, lines)).join('')
  );
}

/** The icon beside two or three lines. */
const beside = (layout: string, first: string, second: string) =>
  grid(layout, `i ${first}/i ${second}/i l`, [FLUID, TIGHT, FLUID]) +
  grid(`${layout}.no-label`, `i ${first}/i ${second}`, [FLUID, FLUID]) +
  align(layout, first, 'end') +
  align(layout, second, 'start') +
  align(layout, 'l', 'start');

export const LAYOUT_RULES = [
  column('vertical', ['nsl', 'sl', 'nl', 'ns', 's', 'n', 'l']),
  column('name_state', ['nl', 'n']),
  stacked('icon_name_state', 'i n/l l', false),
  stacked('icon_name', 'i n/s s/l l'),
  stacked('icon_state', 'i s/n n/l l'),
  stacked('icon_label', 'i l/n n/s s', false),
  beside('icon_name_state2nd', 'n', 's'),
  beside('icon_state_name2nd', 's', 'n'),
].join('');
