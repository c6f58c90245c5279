// `window.uixCoordinator`, through which scripts read UIX's settings and override them for one page.
import { currentHass } from '../core/hass';
import { currentAnswer, watchAnswers } from './link';
import { isOn, overrideSetting, settingValue, type SettingName } from './settings';

/** Each is a property, and has a method such as `setDisableIconStylingOverride`. */
const SWITCHES: Record<string, SettingName> = {
  alwaysPatchHaCard: 'always_patch_ha_card',
  dialogApplyAfterShow: 'dialog_apply_after_show',
  disableEntityPictureImageOverride: 'disable_entity_picture_image_override',
  disableHashTemplateVariable: 'disable_hash_template_variable',
  disableIconStyling: 'disable_icon_styling',
  styleCustomPanels: 'style_frame_panels',
  styleFramePanels: 'style_frame_panels',
};

const DEFAULT_THROTTLE_MS = 200;

class Coordinator extends EventTarget {
  get hass() {
    return currentHass();
  }

  get user() {
    return this.hass?.user;
  }

  get ready() {
    return currentAnswer() !== undefined;
  }

  get version() {
    return currentAnswer()?.version;
  }

  get foundries() {
    return currentAnswer()?.foundries ?? {};
  }

  get hassThrottleEnable() {
    return isOn('hass_throttle_enable');
  }

  get hassThrottleMs() {
    return settingValue('hass_throttle_ms') ?? DEFAULT_THROTTLE_MS;
  }

  setThrottleOverride(throttle?: { enable?: boolean; ms?: number } | null): void {
    overrideSetting('hass_throttle_enable', throttle?.enable);
    overrideSetting('hass_throttle_ms', throttle?.ms);
  }
}

/** This starts the link too, so that its answer is there before a dashboard draws. */
export function startCoordinator(): void {
  const coordinator = new Coordinator();
  for (const [property, name] of Object.entries(SWITCHES)) {
    const method = `set${property.charAt(0).toUpperCase()}${property.slice(1)}Override`;
    Object.defineProperties(coordinator, {
      [property]: { get: () => isOn(name) },
      [method]: { value: (value: unknown) => overrideSetting(name, value) },
    });
  }
  Object.assign(window, { uixCoordinator: coordinator });
  watchAnswers(({ foundries }, hasNewFoundries) => {
    if (hasNewFoundries) window.dispatchEvent(new CustomEvent('uix-foundries-updated', { detail: { foundries } }));
    coordinator.dispatchEvent(new Event('uix-config-update'));
  });
  currentAnswer();
}
