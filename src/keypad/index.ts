import { defineElement } from '../ha/core/define';
import { startFlowFieldsEmpty } from '../ha/workarounds/flow-form';
import { Keypad } from './keypad';

export function startKeypad(): void {
  const defined = defineElement('ha-selector-keypad', Keypad, 'ha-selector-keypad');
  if (defined) startFlowFieldsEmpty('keypad');
}
