import { choice, duration, flag, icon, label, listOf, mapOf, text } from '../../input/kinds';
import type { ConfigOf, Kind, OptionTable } from '../../input/option-table';
import { isMap, type PlainMap } from '../../input/values';

/** Handed on as it is written. */
const map: Kind<PlainMap> = {
  name: 'map',
  selector: { object: {} },
  read(written, complain) {
    if (isMap(written)) return written;
    complain('Its value cannot be read.', 'Write a map.');
    return undefined;
  },
};

const BUTTON_OPTIONS = {
  label: { kind: label },
  icon: { kind: icon },
  start_icon: { kind: icon },
  end_icon: { kind: icon },
  color: { kind: text },
  size: { kind: text },
  variant: { kind: text },
  appearance: { kind: text },
  entity: { kind: text },
  tap_action: { kind: map },
  hold_action: { kind: map },
  double_tap_action: { kind: map },
} satisfies OptionTable;

export type PopoverButton = ConfigOf<typeof BUTTON_OPTIONS>;

const footerButton = { kind: mapOf(BUTTON_OPTIONS, 'label') };

export const POPOVER_OPTIONS = {
  title: { kind: label },
  subtitle: { kind: label },
  subtitle_position: { kind: choice(['above', 'below']), default: 'below' },
  width: { kind: choice(['small', 'medium', 'large', 'full']), default: 'small' },
  timeout: { kind: duration },
  without_header: { kind: flag, default: false },
  dismissible: { kind: flag, default: true, oldNames: ['dismissable'] },
  content: { kind: label },
  card: { kind: map },
  style: { kind: map, default: {} },
  icons: { kind: listOf(mapOf(BUTTON_OPTIONS, 'icon')), default: [] },
  buttons: { kind: mapOf({ primary: footerButton, secondary: footerButton }, 'primary'), default: {} },
} satisfies OptionTable;

export type PopoverConfig = ConfigOf<typeof POPOVER_OPTIONS>;
