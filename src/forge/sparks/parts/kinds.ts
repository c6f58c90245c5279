// The kinds of value that several sparks have.
import type { Styles } from '../../../ha/sparks/targets';
import { choice, label, text } from '../../../input/kinds';
import type { ConfigOf, Kind, OptionTable } from '../../../input/option-table';
import { readTable } from '../../../input/read-table';
import { asStyleList } from '../../../input/style-list';
import { asNumber, asText, isMap, type PlainMap } from '../../../input/values';

/** Text with its spaces kept. A template may well give true or false. */
export const anyText: Kind<string> = {
  ...label,
  read: (written, complain) => (typeof written === 'boolean' ? String(written) : label.read(written, complain)),
};

/** CSS, in which a bare number stands for what `fromNumber` makes of it. */
export const cssOr = (fromNumber: (number: number) => string): Kind<string> => ({
  ...text,
  read(written, complain) {
    const number = asNumber(written);
    return number === undefined ? text.read(written, complain) : fromNumber(number);
  },
});

export const length = cssOr((pixels) => `${pixels}px`);

/** A map that is handed on as it is. */
export const anyMap: Kind<PlainMap> = {
  name: 'map',
  selector: { object: {} },
  read(written, complain) {
    if (isMap(written)) return written;
    complain('Its value cannot be read.', 'Write its options on the lines below it, each as "name: value".');
    return undefined;
  },
};

/** A map with options of its own, and no short form. */
export const fields = <Table extends OptionTable>(table: Table): Kind<ConfigOf<Table>> => ({
  name: 'map',
  selector: { object: {} },
  fields: table,
  read(written, complain) {
    const map = anyMap.read(written, complain);
    return map && readTable(table, map, complain);
  },
});

/** CSS properties, as a map, a list of maps or text. `_` may stand for `-`. */
export const styles: Kind<Styles> = {
  name: 'styles',
  selector: { object: {} },
  read(written, complain) {
    const entries = asStyleList(written, complain).flatMap((map) => Object.entries(map));
    const spelled = (name: string) => (name.startsWith('--') ? name : name.replaceAll('_', '-'));
    return Object.fromEntries(entries.map(([name, value]) => [spelled(name), asText(value)]));
  },
};

export const variant = choice(['brand', 'neutral', 'danger', 'warning', 'success']);

export const buttonAppearance = choice(['accent', 'filled', 'outlined', 'plain']);

const SIDES = ['top', 'bottom', 'left', 'right'];

export const placement = choice(SIDES.flatMap((side) => [side, `${side}-start`, `${side}-end`]));

/** `state_color` is the older way to write `color: state` or `color: none`. */
export const stateColourChoice: Kind<string> = {
  ...text,
  read(written, complain) {
    if (typeof written === 'boolean') return written ? 'state' : 'none';
    return text.read(written, complain);
  },
};
