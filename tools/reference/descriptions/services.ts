const WHICH_POPUPS = {
  tag: 'The popup with this tag, in place of the topmost. `""` is the one without a tag.',
  all: 'Every open popup.',
};

export const SERVICES = {
  'service.close_popup': WHICH_POPUPS,
  'service.set_popup_style': {
    style: 'The style to switch to.',
    direction: "Without `style`, the way to step through the popup's `style_sequence`.",
    ...WHICH_POPUPS,
  },
  'service.more_info': {
    entity: 'The entity to show. Without one, the dialog closes.',
    view: 'The page of the dialog to open.',
    large: 'Opens the dialog wide.',
    ignore_popup_card: "Shows Home Assistant's own dialog, even if a popup card takes its place.",
    close: 'Closes the dialog.',
  },
  'service.notification': {
    message: 'The text.',
    duration: 'How long it shows. `-1` never ends, and `0` clears the last message.',
    dismissable: 'Adds a button that closes it.',
    action_text: 'The label of a button in the message.',
    action: 'What that button does.',
  },
  'service.navigate': { path: 'A page of your Home Assistant, such as `/dashboard-home/garden`.' },
  'service.refresh': { local_storage_items: "Names to remove from the browser's local storage first." },
  'service.refresh.local_storage_items': { item: 'One such name. The name alone works too.' },
  'service.set_theme': {
    theme: "A theme's name, or `auto` for the one that Home Assistant chooses.",
    dark: 'Dark or light mode. `auto` follows the device.',
    primaryColor: 'The main colour of the default theme: `[0, 128, 255]` or `"#0080ff"`.',
    accentColor: 'Its accent colour, written in the same way.',
  },
  'service.sequence': { sequence: 'The steps, in order.' },
  'service.delay': { time: 'How long to wait.' },
  'service.change_browser_id': {
    current_browser_id: 'The ID that the browser has now. A browser with another ID does nothing.',
    new_browser_id: 'The ID that it should get.',
    register: 'Registers it with the integration, or with `false` removes its record.',
    refresh: 'Reloads the page afterwards.',
  },
};
