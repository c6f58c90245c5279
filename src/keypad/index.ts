import { defineElement } from '../ha/define';
import { startFlowFieldsEmpty } from '../ha/flow-form';
import { Keypad } from './keypad';

export function startKeypad(): void {
  if (defineElement('ha-selector-keypad', Keypad, 'ha-selector-keypad')) startFlowFieldsEmpty('keypad');
}
