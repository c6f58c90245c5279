// dist/bobbin-editing.js: the tools that only an edit dialog needs. It defines their elements, and the module uses those.
import { defineStylePicker } from '../styles/picker';

export { createPopupEditor } from '../popup/editor';
export { startTemplateTools } from './templates';

defineStylePicker();
