// dist/bobbin-editing.js: the tools that only an edit dialog needs. It defines their elements, and the module uses those.
export { startTemplateTools } from './templates';
