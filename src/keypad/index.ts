import { defineElement } from '../ha/core/define';
import { startFlowFieldsEmpty } from '../ha/workarounds/flow-form';
import { Keypad } from './keypad';

export function startKeypad(): void {
  if (defineElement('ha-selector-keypad', Keypad, 'ha-selector-keypad')) startFlowFieldsEmpty('keypad');
}
