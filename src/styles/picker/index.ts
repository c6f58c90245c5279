// The style picker. Only the editing bundle imports this.
import { StylePointer } from './view/pointer';
import { StyleSection } from './view/section';

export function defineStylePicker(): void {
  if (customElements.get('bobbin-style-picker')) return;
  customElements.define('bobbin-style-pointer', StylePointer);
  customElements.define('bobbin-style-picker', StyleSection);
}
