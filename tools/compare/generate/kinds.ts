import { buttonExhibit, buttonSetting } from './buttons';
import { forgeExhibit, forgeSetting } from './forges';
import { otherCardsIn } from './other-cards';
import type { Kind } from './search';
import { styleExhibit, styleSetting } from './styles';

/** `modules` are those of other people's cards. */
export function kindOf(what: 'buttons' | 'styles' | 'forge', modules: string[]): Kind {
  if (what === 'forge') return { exhibit: forgeExhibit, setting: forgeSetting, atOnce: 25 };
  const others = otherCardsIn(modules);
  return what === 'buttons'
    ? { exhibit: buttonExhibit(others.wrappers), setting: buttonSetting, atOnce: 50 }
    : { exhibit: styleExhibit(others), setting: styleSetting, atOnce: 25, withFrame: true };
}
