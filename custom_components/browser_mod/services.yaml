popup:
  fields:
    title: { selector: { text: {} } }
    content: { selector: { object: {} } }
    popup_card_id: { selector: { text: {} } }
    tag: { selector: { text: {} } }
    browser_id: { selector: { device: { multiple: true, filter: { integration: browser_mod } } } }
    user_id: { selector: { entity: { multiple: true, filter: { domain: person } } } }
    area_id: { selector: { area: { multiple: true } } }
    buttons:
      collapsed: true
      fields:
        right_button: { selector: { text: {} } }
        right_button_action: { selector: { object: {} } }
        right_button_close: { default: true, selector: { boolean: {} } }
        right_button_variant: { selector: { select: { options: [brand, neutral, danger, warning, success], translation_key: button_variant, mode: dropdown } } }
        right_button_appearance: { selector: { select: { options: [plain, accent, filled, outlined], translation_key: button_appearance, mode: dropdown } } }
        left_button: { selector: { text: {} } }
        left_button_action: { selector: { object: {} } }
        left_button_close: { default: true, selector: { boolean: {} } }
        left_button_variant: { selector: { select: { options: [brand, neutral, danger, warning, success], translation_key: button_variant, mode: dropdown } } }
        left_button_appearance: { selector: { select: { options: [plain, accent, filled, outlined], translation_key: button_appearance, mode: dropdown } } }
    header_icons:
      collapsed: true
      fields:
        icon: { selector: { icon: {} } }
        icon_title: { selector: { text: {} } }
        icon_action: { selector: { object: {} } }
        icon_close: { default: true, selector: { boolean: {} } }
        icon_class: { selector: { text: {} } }
        icons: { selector: { object: {} } }
    closing:
      collapsed: true
      fields:
        dismissable: { default: true, selector: { boolean: {} } }
        dismiss_icon: { selector: { icon: {} } }
        dismiss_action: { selector: { object: {} } }
        autoclose: { selector: { boolean: {} } }
        timeout: { selector: { number: { min: 0, max: 86400000, mode: box, unit_of_measurement: ms } } }
        timeout_action: { selector: { object: {} } }
        timeout_hide_progress: { selector: { boolean: {} } }
    appearance:
      collapsed: true
      fields:
        initial_style: { selector: { select: { options: [normal, wide, fullscreen, classic], translation_key: popup_style, mode: dropdown, custom_value: true } } }
        style_sequence: { selector: { select: { options: [initial, normal, wide, fullscreen, classic], translation_key: popup_style, mode: dropdown, custom_value: true, multiple: true } } }
        popup_styles: { selector: { object: {} } }
        adaptive: { selector: { boolean: {} } }
        adaptive_allow_mode_change: { selector: { boolean: {} } }
        adaptive_force_bottom_sheet: { selector: { boolean: {} } }

close_popup:
  fields:
    all: { selector: { boolean: {} } }
    tag: { selector: { text: {} } }
    browser_id: { selector: { device: { multiple: true, filter: { integration: browser_mod } } } }
    user_id: { selector: { entity: { multiple: true, filter: { domain: person } } } }
    area_id: { selector: { area: { multiple: true } } }

set_popup_style:
  fields:
    style: { selector: { select: { options: [normal, wide, fullscreen, classic], translation_key: popup_style, mode: dropdown, custom_value: true } } }
    direction: { selector: { select: { options: [forward, back], translation_key: direction, mode: dropdown } } }
    all: { selector: { boolean: {} } }
    tag: { selector: { text: {} } }
    browser_id: { selector: { device: { multiple: true, filter: { integration: browser_mod } } } }
    user_id: { selector: { entity: { multiple: true, filter: { domain: person } } } }
    area_id: { selector: { area: { multiple: true } } }

more_info:
  fields:
    entity: { selector: { entity: {} } }
    view: { selector: { select: { options: [info, history, settings, related], translation_key: more_info_view, mode: dropdown } } }
    large: { selector: { boolean: {} } }
    ignore_popup_card: { selector: { boolean: {} } }
    close: { selector: { boolean: {} } }
    browser_id: { selector: { device: { multiple: true, filter: { integration: browser_mod } } } }
    user_id: { selector: { entity: { multiple: true, filter: { domain: person } } } }
    area_id: { selector: { area: { multiple: true } } }

notification:
  fields:
    message: { required: true, selector: { text: {} } }
    duration: { selector: { number: { min: -1, max: 86400000, mode: box, unit_of_measurement: ms } } }
    dismissable: { selector: { boolean: {} } }
    action_text: { selector: { text: {} } }
    action: { selector: { object: {} } }
    browser_id: { selector: { device: { multiple: true, filter: { integration: browser_mod } } } }
    user_id: { selector: { entity: { multiple: true, filter: { domain: person } } } }
    area_id: { selector: { area: { multiple: true } } }

navigate:
  fields:
    path: { required: true, selector: { text: {} } }
    browser_id: { selector: { device: { multiple: true, filter: { integration: browser_mod } } } }
    user_id: { selector: { entity: { multiple: true, filter: { domain: person } } } }
    area_id: { selector: { area: { multiple: true } } }

refresh:
  fields:
    local_storage_items: { selector: { text: { multiple: true } } }
    browser_id: { selector: { device: { multiple: true, filter: { integration: browser_mod } } } }
    user_id: { selector: { entity: { multiple: true, filter: { domain: person } } } }
    area_id: { selector: { area: { multiple: true } } }

set_theme:
  fields:
    theme: { selector: { text: {} } }
    dark: { selector: { select: { options: [auto, dark, light], translation_key: dark, mode: dropdown } } }
    # These two are named here, in English alone, because hassfest allows no capital in the key of a translation.
    primaryColor: { name: Primary colour, description: For the default theme., selector: { color_rgb: {} } }
    accentColor: { name: Accent colour, description: For the default theme., selector: { color_rgb: {} } }
    browser_id: { selector: { device: { multiple: true, filter: { integration: browser_mod } } } }
    user_id: { selector: { entity: { multiple: true, filter: { domain: person } } } }
    area_id: { selector: { area: { multiple: true } } }

sequence:
  fields:
    sequence: { required: true, selector: { object: {} } }
    browser_id: { selector: { device: { multiple: true, filter: { integration: browser_mod } } } }
    user_id: { selector: { entity: { multiple: true, filter: { domain: person } } } }
    area_id: { selector: { area: { multiple: true } } }

delay:
  fields:
    time: { required: true, selector: { number: { min: 0, max: 86400000, mode: box, unit_of_measurement: ms } } }
    browser_id: { selector: { device: { multiple: true, filter: { integration: browser_mod } } } }
    user_id: { selector: { entity: { multiple: true, filter: { domain: person } } } }
    area_id: { selector: { area: { multiple: true } } }

console:
  fields:
    message: { selector: { text: {} } }
    browser_id: { selector: { device: { multiple: true, filter: { integration: browser_mod } } } }
    user_id: { selector: { entity: { multiple: true, filter: { domain: person } } } }
    area_id: { selector: { area: { multiple: true } } }

javascript:
  fields:
    code: { required: true, selector: { text: { multiline: true } } }
    browser_id: { selector: { device: { multiple: true, filter: { integration: browser_mod } } } }
    user_id: { selector: { entity: { multiple: true, filter: { domain: person } } } }
    area_id: { selector: { area: { multiple: true } } }

change_browser_id:
  fields:
    current_browser_id: { selector: { device: { filter: { integration: browser_mod } } } }
    new_browser_id: { selector: { text: {} } }
    register: { selector: { boolean: {} } }
    refresh: { default: true, selector: { boolean: {} } }

deregister_browser:
  fields:
    browser_id: { selector: { device: { multiple: true, filter: { integration: browser_mod } } } }
    area_id: { selector: { area: { multiple: true } } }
    browser_id_exclude: { selector: { device: { multiple: true, filter: { integration: browser_mod } } } }
    area_id_exclude: { selector: { area: { multiple: true } } }
