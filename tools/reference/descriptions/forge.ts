export const FORGE = {
  forge_card: {
    element: 'The card, row or badge that you want, written as anywhere else, but with templates wherever you like.',
    forge: "The forge's own options.",
    foundry: 'The name of a foundry to build on.',
    entity: 'An entity for your templates, which read it as `config.entity`. It has no other effect.',
    entities: "Goes ahead of the element's own `entities`. This is how the auto-entities card fills a forge.",
    color: 'Used if the element has no `color`.',
    state_color: 'The older way to write `color: state` or `color: none`.',
  },
  forge: {
    mold: 'What to build, and where it stands. It is needed, here or in a foundry.',
    hidden:
      'A template that gives `true`, or nothing at all, hides the forge. Cards, badges and sections still show in edit mode.',
    grid_options:
      "Its size in a section, in place of the card's own. If a template here gives nothing, that is 6 columns by 2 rows.",
    sparks: 'Small additions to the card, such as a tooltip, a button or a lock.',
    macros:
      "Your own Jinja functions. The style blocks of the forge and its element get them too. A theme's macros are not known here.",
    billets: 'Your own named values, for the same templates.',
    uix: 'A style for the forge itself. Its templates see the results as `config.forge` and `config.element`.',
    show_error: 'Shows the error of a card that fails. Otherwise that card is hidden, and the doctor names it.',
    template_nesting: 'The four signs that mark a template which is meant for the card itself.',
    delayed_hass: 'For the rare card that must be built before it gets the states.',
    max_width: "A footer's width in pixels.",
  },
};
