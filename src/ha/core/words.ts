import { currentHass } from './hass';

/** Words that Home Assistant has in all its languages, and on every page, by the English that Bobbin uses. */
export const HA_WORDS = new Map([
  ['Add', 'ui.common.add'],
  ['Apply', 'ui.common.apply'],
  ['Back', 'ui.common.back'],
  ['Cancel', 'ui.common.cancel'],
  ['Clear', 'ui.common.clear'],
  ['Close', 'ui.common.close'],
  ['Copied', 'ui.common.copied'],
  ['Copy', 'ui.common.copy'],
  ['Create', 'ui.common.create'],
  ['Default', 'ui.common.default'],
  ['Delete', 'ui.common.delete'],
  ['Download', 'ui.common.download'],
  ['Edit', 'ui.common.edit'],
  ['Name', 'ui.common.name'],
  ['Next', 'ui.common.next'],
  ['None', 'ui.common.none'],
  ['Redo', 'ui.common.redo'],
  ['Remove', 'ui.common.remove'],
  ['Rename', 'ui.common.rename'],
  ['Replace', 'ui.common.replace'],
  ['Reset', 'ui.common.reset'],
  ['Save', 'ui.common.save'],
  ['Search', 'ui.common.search'],
  ['Submit', 'ui.common.submit'],
  ['Undo', 'ui.common.undo'],
]);

export function haWord(english: string): string | undefined {
  const key = HA_WORDS.get(english);
  return (key && currentHass()?.localize(key)) || undefined;
}
