import { reportOptionsOf } from '../../input/complaints';
import type { ConfigOf } from '../../input/option-table';
import { checkKeys, readTable } from '../../input/read-table';
import { asText, type PlainMap } from '../../input/values';
import { POPUP_OPTIONS } from './options';

export type PopupConfig = ConfigOf<typeof POPUP_OPTIONS>;

export function readPopup(params: PlainMap): PopupConfig {
  const name = asText(params.title ?? params.popup_card_id);
  const complain = reportOptionsOf(name ? `Popup "${name}"` : 'A popup');
  checkKeys(POPUP_OPTIONS, params, complain);
  return readTable(POPUP_OPTIONS, params, complain);
}
