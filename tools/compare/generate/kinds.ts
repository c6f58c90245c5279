import { buttonExhibit, buttonSetting } from './buttons';
import { otherCardsIn } from './other-cards';
import type { Kind } from './search';
import { styleExhibit, styleSetting } from './styles';

/** `modules` are those of other people's cards. */
export function kindOf(what: 'buttons' | 'styles', modules: string[]): Kind {
  const others = otherCardsIn(modules);
  return what === 'buttons'
    ? { exhibit: buttonExhibit(others.wrappers), setting: buttonSetting, atOnce: 50 }
    : { exhibit: styleExhibit(others), setting: styleSetting, atOnce: 25, withFrame: true };
}
