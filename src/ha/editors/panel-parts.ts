import { loadPanelCode } from '../dashboard/cards';
import { loadForm } from './lazy';

/** A custom panel gets none of Home Assistant's elements. The small iframe panel brings `hass-subpage`, and a card editor the rest. */
export async function loadPanelParts(): Promise<void> {
  await Promise.all([loadPanelCode('iframe'), loadForm()]);
}
