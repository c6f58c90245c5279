import { hookMethod } from '../core/hooks';

interface View {
  _sections: HTMLElement[];
  _layoutElement?: { sections: HTMLElement[] };
}

/**
 * A custom section that was drawn before its element was defined is built anew, but the view's layout is not told.
 * Entering edit mode would then put the placeholder back.
 */
export function keepRebuiltSections(): void {
  hookMethod<View>('hui-view', '_rebuildSection', {
    after({ _layoutElement: layout, _sections: sections }) {
      if (layout) layout.sections = sections;
    },
  });
}
