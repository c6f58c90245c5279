import { flag, number, text } from '../../input/kinds';
import type { ConfigOf, Kind, OptionTable } from '../../input/option-table';
import { suggest } from '../../input/suggest';
import { isMap, type PlainMap } from '../../input/values';
import { MOLDS, type MoldName } from './molds';

const MOLD_NAMES = Object.keys(MOLDS);

const isMoldName = (name: string | undefined): name is MoldName => name !== undefined && name in MOLDS;

/** Some have hyphens and some underscores, and people mix them up. */
const fold = (name: string) => name.toLowerCase().replace(/[\s_]/g, '-');

export const ANY_MOLD = `Use one of: ${MOLD_NAMES.join(', ')}.`;

export const mold: Kind<MoldName> = {
  name: 'choice',
  choices: MOLD_NAMES,
  selector: { select: { options: MOLD_NAMES, mode: 'dropdown' } },
  read(written, complain) {
    const word = text.read(written, complain);
    if (word === undefined) return undefined;
    const name = MOLD_NAMES.find((candidate) => fold(candidate) === fold(word));
    if (isMoldName(name)) return name;
    if (word === 'strategy') complain('Bobbin does not have the mold "strategy".', 'Use the strategy without Forge.');
    else complain(`There is no mold "${word}".`, suggest(word, MOLD_NAMES, ANY_MOLD));
    return undefined;
  },
};

const map: Kind<PlainMap> = {
  name: 'map',
  selector: { object: {} },
  read(written, complain) {
    if (isMap(written)) return written;
    complain('It is not a map.', 'Write its keys below it, indented.');
    return undefined;
  },
};

/** Someone else reads it, and says what is wrong with it. */
const passedOn = (name: string): Kind => ({ name, selector: { object: {} }, read: (written) => written });

const brackets: Kind<string> = {
  ...text,
  read(written, complain) {
    if (typeof written === 'string' && written.length === 4) return written;
    complain('It must be four characters.', 'Write two that open and two that close, in quotes, such as "<<>>".');
    return undefined;
  },
};

/** The options under `forge` that take no templates, as they decide how templates run. */
export const FIXED_OPTIONS = {
  mold: { kind: mold },
  macros: { kind: map },
  billets: { kind: map },
  template_nesting: { kind: brackets, default: '<<>>' },
  show_error: { kind: flag, default: false },
  delayed_hass: { kind: flag, default: false },
  uix: { kind: passedOn('style block') },
} satisfies OptionTable;

/** The other options under `forge`. They are read after their templates have run. */
export const LIVE_OPTIONS = {
  hidden: { kind: passedOn('true or false'), templates: true },
  grid_options: { kind: map, templates: true },
  max_width: { kind: number, default: 600, templates: true },
  sparks: { kind: passedOn('list of sparks'), templates: true },
} satisfies OptionTable;

export const FORGE_OPTIONS = { ...FIXED_OPTIONS, ...LIVE_OPTIONS };

/** The card's own keys. Any other, such as `visibility`, is Home Assistant's. */
export const CARD_OPTIONS = {
  foundry: { kind: text },
  forge: { kind: { ...map, fields: FORGE_OPTIONS } },
  element: { kind: map, templates: true },
  entity: { kind: passedOn('entity') },
  entities: { kind: passedOn('list of entities'), templates: true },
  color: { kind: passedOn('colour'), templates: true },
  state_color: { kind: passedOn('true or false') },
} satisfies OptionTable;

export type LiveOptions = ConfigOf<typeof LIVE_OPTIONS>;
