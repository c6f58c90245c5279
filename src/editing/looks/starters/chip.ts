import { phrase } from '../../../words';
import type { Look } from './look';
import { give, templateOf } from './parts';

export const chip: Look = {
  name: 'look_chip',
  title: phrase('Chip'),
  domains: [],
  inSection: { section_mode: true, grid_options: { columns: 4, rows: 'auto' } },
  sample: { entity_id: 'lock.sample', state: 'locked', attributes: {} },
  template: templateOf({
    domains: [],
    fields: { show_name: {} },
    options: {
      section_mode: false,
      show_name: false,
      variables: { active: give("['on', 'open', 'home', 'playing'].includes(entity?.state)") },
    },
    styles: {
      card: { 'min-height': '36px', padding: '4px', 'padding-inline-end': '12px', 'border-radius': '18px' },
      grid: {
        'grid-template-areas': '"i n s"',
        'grid-template-columns': 'auto minmax(0, auto) minmax(0, max-content)',
        'grid-template-rows': 'auto',
        'justify-content': 'start',
      },
      img_cell: { width: '26px', height: '26px', 'border-radius': '50%', 'margin-inline-end': '7px' },
      icon: { width: '16px', height: '16px', '--mdc-icon-size': '16px' },
      name: { 'font-size': '13px', 'font-weight': 400, 'margin-inline-end': '6px' },
      state: { 'font-size': '13px', 'line-height': '20px', 'font-weight': 500, color: 'inherit' },
    },
    sheet: `:host(:not(.section)) { flex: 0 1 auto !important; max-width: max-content; }
`,
  }),
};
