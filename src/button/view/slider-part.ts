import { bindSlider } from '../actions/slider-input';
import type { SliderState } from '../actions/slider';
import type { Button } from '../button';
import type { Look } from '../config/types';
import { partStyles, styleText } from './inline-styles';
import type { Part } from './parts';

export function sliderPart(button: Button, entry: Look, { min, max, value, direction }: SliderState): Part {
  const empty = `${100 - (100 * (value - min)) / (max - min)}%`;
  const edge = direction === 'up' ? 'top' : direction === 'down' ? 'bottom' : direction;
  return {
    tag: 'div',
    id: 'slider-fill',
    style: styleText({ [edge]: empty, ...partStyles(button, entry, 'slider') }),
    setUp: bindSlider,
  };
}
