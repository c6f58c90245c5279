// One line of Markdown for each option, by the table's name and then the option's. They stay out of the bundles.
import { BUTTON } from './button';
import { FORGE } from './forge';
import { POPUP } from './popup';
import { SERVICES } from './services';
import { SPARKS } from './sparks';

export const DESCRIPTIONS: Record<string, Record<string, string> | undefined> = {
  ...BUTTON,
  ...POPUP,
  ...SERVICES,
  ...FORGE,
  ...SPARKS,
};
