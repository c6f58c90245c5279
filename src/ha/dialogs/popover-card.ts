import type { PlainMap } from '../../input/values';
import { listen } from '../core/events';
import { currentHass } from '../core/hass';
import type { Wrapper } from '../forge/wrapped';

/** In Home Assistant's own wrapper, which builds it again when its code has loaded. The card itself gets the class. */
export function cardInWrapper(config: PlainMap, className: string): Wrapper {
  const wrapper: Wrapper = document.createElement('hui-card');
  const addClass = () => wrapper._element?.classList.add(className);
  wrapper.hass = currentHass();
  wrapper.config = config;
  wrapper.load?.();
  addClass();
  listen(wrapper, 'card-updated', addClass);
  return wrapper;
}
