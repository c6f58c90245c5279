// A theme's style for what is inside the frame of an app or a custom panel. Only one is ever open.
import { openFrameContent, watchFramedPanels } from '../ha/styling/framed-panels';
import { themeAt } from '../ha/styling/theme';
import { isOn, watchSetting } from '../ha/uix/settings';
import { macrosOf } from '../jinja/theme-macros';
import { StyleNode } from './node';
import { themeStyle } from './style-tree';

const SETTING = 'style_frame_panels';

let node: StyleNode | undefined;
let isWatching = false;

export function restyleFrame(): void {
  const content = isOn(SETTING) ? openFrameContent() : undefined;
  const theme = content && themeAt(content.host);
  const type = content?.types.find((each) => themeStyle(theme, each));
  const base = type ? content?.findBase(restyleFrame) : undefined;
  if (node && (node.spot.base !== base || node.type !== type)) {
    node.clear();
    node = undefined;
  }
  if (!base || !type) return;
  node ??= new StyleNode(type, { base, owner: base });
  node.update(undefined, { theme, definitions: macrosOf(theme) });
}

export function watchFrames(): void {
  const follow = () => {
    if (isOn(SETTING) && !isWatching) {
      isWatching = true;
      watchFramedPanels(restyleFrame);
    }
    restyleFrame();
  };
  watchSetting(SETTING, follow);
  follow();
}
